// Modules that stand in for JNI libraries. NativeLibrary.java is the other half.
import type { JavaObject } from '../base/java-object.js';
import { implement } from '../callbacks/implement.js';
import { typeOfClass } from '../classes/class-object.js';
import { ConversionError, IllegalUseError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { bind, nativeMethodsOf } from '../natives/binding.js';
import { demangle, symbolsOf } from '../natives/mangling.js';
import { typeNamed } from '../reflection/java-type.js';
import { describeValue } from '../values/describe.js';
import { toJavaObject } from '../values/to-java.js';
import { SharedJNIEnv } from './shared-jni-env.js';

type Export = (env: SharedJNIEnv, ...args: unknown[]) => unknown;

/**
 * Makes a module the JNI library `name`. `System.loadLibrary(name)` then succeeds and runs its `JNI_OnLoad(env)`, if it
 * has one, and its `Java_pkg_Class_method(env, self, ...args)` functions implement native methods in any class loader.
 */
export function registerNativeLibrary(name: string, module: object): void {
  if (typeof name !== 'string' || name === '') {
    throw new ConversionError('java.lang.String', `A library's name was expected, not ${describeValue(name)}.`);
  }
  const functions = exportsOf(name, module);
  const methods = [...functions.keys()].filter((symbol) => symbol !== 'JNI_OnLoad').map(startOfMethod);
  const env = new SharedJNIEnv();

  const link = (owner: JavaObject, key: string): void => {
    const type = typeOfClass(owner);
    for (const method of nativeMethodsOf(type)) {
      if (method.name + method.descriptor !== key) continue;
      const { short, long } = symbolsOf(type.name, method.name, method.descriptor);
      const body = (functions.get(short) ?? functions.get(long)) as Export;
      bind(type, method, (self, args) => body(env, self, ...args));
    }
  };
  runtime.registerLibrary(
    name,
    toJavaObject(methods, { type: typeNamed('java.lang.String[]') }),
    implement('java.util.function.BiConsumer', link),
    implement('java.lang.Runnable', () => functions.get('JNI_OnLoad')?.(env)),
  );
}

/** The functions that JNI would see. Those of a CommonJS module are in its default export. */
export function exportsOf(name: string, module: object): Map<string, Export> {
  const all = Object.entries({ ...(module as { default?: object } | undefined)?.default, ...module });
  const functions = new Map(all.filter(([symbol]) => symbol.startsWith('Java_') || symbol === 'JNI_OnLoad'));
  for (const [symbol, value] of functions) {
    if (typeof value !== 'function')
      throw new IllegalUseError(`${symbol} must be a function, not ${describeValue(value)}.`);
  }
  if (functions.size > 0) return functions as Map<string, Export>;
  throw new IllegalUseError(`The library ${name} exports no Java_package_Class_method function and no JNI_OnLoad.`);
}

function startOfMethod(symbol: string): string {
  const name = demangle(symbol);
  if (!name) {
    throw new IllegalUseError(
      `${symbol} is not a JNI name. It should be Java_package_Class_method, with _1 for an underscore, _00024 for a $, ` +
        'and _0 and four lower-case hex digits for any other character. "bbmc natives CLASS" writes the names.',
    );
  }
  const list = name.parameters === undefined ? '(' : `(${name.parameters})`;
  return `${name.className.replaceAll('.', '/')}.${name.method}${list}`;
}

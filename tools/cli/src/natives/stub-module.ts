// The text that `bbmc natives` writes.
import { type NativeDeclarations, parseMethodDescriptor, symbolsOf } from '@bbmc/general/internal';

const primitives: Readonly<Record<string, { java: string; box: string; value: string; array: string }>> = {
  Z: { java: 'boolean', box: 'Boolean', value: 'boolean', array: 'Uint8Array' },
  B: { java: 'byte', box: 'Byte', value: 'number', array: 'Int8Array' },
  C: { java: 'char', box: 'Character', value: 'string', array: 'Uint16Array' },
  S: { java: 'short', box: 'Short', value: 'number', array: 'Int16Array' },
  I: { java: 'int', box: 'Integer', value: 'number', array: 'Int32Array' },
  J: { java: 'long', box: 'Long', value: 'bigint', array: 'BigInt64Array' },
  F: { java: 'float', box: 'Float', value: 'number', array: 'Float32Array' },
  D: { java: 'double', box: 'Double', value: 'number', array: 'Float64Array' },
};

/** An argument of one of these types may arrive as a string, a number or an array. */
const open = /^java\.(lang\.(Object|Number|Comparable|CharSequence|Cloneable)|io\.Serializable)$/;
/** What a result of each of these types may be, besides the Java object. */
const copied: readonly (readonly [RegExp, string])[] = [
  [/^java\.(util\.(List|Collection)|lang\.Iterable)$/, 'readonly unknown[]'],
  [/^java\.util\.Set$/, 'ReadonlySet<unknown>'],
  [/^java\.util\.Map$/, 'ReadonlyMap<unknown, unknown>'],
  [/^java\.util\.concurrent\.(CompletableFuture|CompletionStage|Future)$/, 'Promise<unknown>'],
];
/** Java allows these as names, and a module's function does not. */
const taken = /^(env|self|arguments|await|debugger|delete|eval|export|function|in|let|typeof|var|with|yield)$/;

export function stubModule(classes: readonly NativeDeclarations[]): string {
  const functions = classes.flatMap((declared) => declared.methods.map((_, index) => stub(declared, index))).join('\n');
  const general = [...(functions.includes('self: JavaClass') ? ['JavaClass'] : []), 'SharedJNIEnv'];
  return [
    `import type { ${general.join(', ')} } from '@bbmc/general';`,
    ...(functions.includes('InstanceOf<') ? ["import type { InstanceOf } from '@bbmc/general/types';"] : []),
    '',
    functions,
  ].join('\n');
}

function stub({ name: className, methods, parameterNames }: NativeDeclarations, index: number): string {
  const { name, descriptor, isStatic } = methods[index] as NativeDeclarations['methods'][number];
  const { parameters, returns } = parseMethodDescriptor(descriptor);
  const { short, long } = symbolsOf(className, name, descriptor);
  const overloaded = methods.filter((other) => other.name === name).length > 1;
  const names = parameters.map((_, at) => {
    const given = parameterNames[index]?.[at] ?? '';
    return /^[\p{ID_Start}_][\p{ID_Continue}]*$/u.test(given) && !taken.test(given) ? given : `arg${at}`;
  });

  const list = [
    'env: SharedJNIEnv',
    `self: ${isStatic ? 'JavaClass' : `InstanceOf<${quoted(className)}>`}`,
    ...parameters.map((parameter, at) => `${names[at]}: ${argumentType(parameter)}`),
  ];
  const head = (joined: string) => `export function ${overloaded ? long : short}(${joined}): ${resultType(returns)} {`;
  const oneLine = head(list.join(', '));
  const inJava = `${isStatic ? 'static ' : ''}${javaType(returns)} ${className}.${name}(${parameters.map(javaType).join(', ')})`;
  return [
    `/** ${inJava.replaceAll('*/', '* /')} */`,
    oneLine.length <= 120 ? oneLine : head(`\n${list.map((each) => `  ${each},\n`).join('')}`),
    `  env.throwNew('java.lang.UnsupportedOperationException', ${quoted(`${name} is not written yet`)});`,
    '}\n',
  ].join('\n');
}

function classIn(descriptor: string): string {
  return descriptor.slice(1, -1).replaceAll('/', '.');
}

function javaType(descriptor: string): string {
  if (descriptor.startsWith('[')) return `${javaType(descriptor.slice(1))}[]`;
  return descriptor === 'V' ? 'void' : (primitives[descriptor]?.java ?? classIn(descriptor).replace(/^.*\./, ''));
}

function argumentType(descriptor: string): string {
  if (descriptor.startsWith('['))
    return primitives[descriptor.slice(1)]?.array ?? `${argumentType(descriptor.slice(1))}[]`;
  const name = classIn(descriptor);
  const primitive = primitives[descriptor] ?? Object.values(primitives).find(({ box }) => name === `java.lang.${box}`);
  if (primitive) return primitive.value;
  if (name === 'java.lang.String') return 'string';
  return open.test(name) ? 'unknown' : `InstanceOf<${quoted(name)}>`;
}

function resultType(descriptor: string): string {
  if (descriptor === 'V') return 'void';
  const choices = resultChoices(descriptor);
  return choices.includes('unknown') ? 'unknown' : choices.join(' | ');
}

function resultChoices(descriptor: string): string[] {
  if (descriptor in primitives) return descriptor === 'J' ? ['bigint', 'number'] : [argumentType(descriptor)];
  if (!descriptor.startsWith('[')) {
    const copies = copied.filter(([names]) => names.test(classIn(descriptor))).map(([, type]) => type);
    return [argumentType(descriptor), ...copies, 'null'];
  }
  const element = resultType(descriptor.slice(1));
  const typed = descriptor === '[B' ? ['Int8Array', 'Uint8Array'] : (primitives[descriptor.slice(1)]?.array ?? []);
  return [typed, element.includes('|') ? `(${element})[]` : `${element}[]`, 'null'].flat();
}

function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}

import type { JavaObject } from '../base/java-object.js';
import { implement } from '../callbacks/implement.js';
import * as runtime from '../generated/operations.js';
import { typeNamed } from '../reflection/java-type.js';
import { keepAlive } from '../runtime/keep-alive.js';
import { toJavaObject } from '../values/to-java.js';

/** In the order of the JDK's LauncherHelper. */
const kinds = ['class', 'jar', 'module', 'source'] as const;

export interface Program {
  readonly kind: (typeof kinds)[number];
  /** A class's name, a jar's path, or `module/class`. For a source file, that of the JDK's source launcher. */
  readonly target: string;
  readonly args: readonly string[];
}

/**
 * Runs a program on a thread of its own, as `java` would. The process ends with it. `afterUncaught` follows the report
 * of an exception that ends its main method.
 */
export function launchProgram({ kind, target, args }: Program, afterUncaught: (thrown: JavaObject) => void): void {
  const strings = toJavaObject(args, { type: typeNamed('java.lang.String[]') });
  const listener = implement('java.util.function.Consumer', afterUncaught);
  keepAlive();
  runtime.launch(kinds.indexOf(kind) + 1, target, strings, listener);
}

import type { JavaObject, SharedJNIEnv } from '@bbmc/general';

interface Greeter extends JavaObject {
  getName(): string;
}

export function Java_com_example_Greeter_greet(_env: SharedJNIEnv, self: Greeter, times: number): string {
  return `${'Hello '.repeat(times)}${self.getName()}`;
}

/** A companion's function belongs to the nested class Greeter$Companion, whose `$` is written `_00024`. */
export function Java_com_example_Greeter_00024Companion_add(
  _env: SharedJNIEnv,
  _self: JavaObject,
  a: number,
  b: number,
): number {
  return a + b;
}

/** With `@JvmStatic`, it belongs to Greeter itself. */
export function Java_com_example_Greeter_runtime(): string {
  return process.release.name;
}

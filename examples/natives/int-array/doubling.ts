import type { JavaClass, SharedJNIEnv } from '@bbmc/general';

export function Java_Doubling_doubled(_env: SharedJNIEnv, _self: JavaClass, values: Int32Array): Int32Array {
  return values.map((value) => value * 2);
}

/** Java sees the writes when the function returns. */
export function Java_Doubling_doubleInPlace(_env: SharedJNIEnv, _self: JavaClass, values: Int32Array): void {
  for (const [index, value] of values.entries()) values[index] = value * 2;
}

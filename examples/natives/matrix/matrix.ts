import type { JavaClass, SharedJNIEnv } from '@bbmc/general';

type Matrix = Float64Array[];

export function Java_Matrix_multiply(_env: SharedJNIEnv, _self: JavaClass, a: Matrix, b: Matrix): Matrix {
  const length = b[0]?.length ?? 0;
  return a.map((row) =>
    Float64Array.from({ length }, (_, column) =>
      row.reduce((sum, value, k) => sum + value * (b[k]?.[column] ?? Number.NaN), 0),
    ),
  );
}

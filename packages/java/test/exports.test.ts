import { expect, test } from 'vitest';

test('besides the JDK classes, the public exports are these', async () => {
  const names = Object.keys(await import('@bbmc/java'));
  expect(names.filter((name) => !name.startsWith('Java')).sort()).toEqual(['toJava', 'toJs']);
  expect(names).toEqual(expect.arrayContaining(['JavaHashMap', 'JavaBiFunction', 'JavaLangObject']));
});

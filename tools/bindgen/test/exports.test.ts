import { expect, test } from 'vitest';

test('the public exports are these', async () => {
  expect(Object.keys(await import('@bbmc/bindgen')).sort()).toEqual([
    'OutputError',
    'UnreadableInputError',
    'generateTypes',
  ]);
});

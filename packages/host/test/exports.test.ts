import { expect, test } from 'vitest';

test('the public exports are those that were promised', async () => {
  expect(Object.keys(await import('@bbmc/host'))).toMatchInlineSnapshot(`
    [
      "runServer",
    ]
  `);
});

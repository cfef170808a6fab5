import { expect, test } from 'vitest';

test('the public exports do not change by accident', async () => {
  expect(Object.keys(await import('@bbmc/testing')).sort()).toEqual(['PluginError', 'startServer']);
  expect(Object.keys(await import('@bbmc/testing/vitest'))).toEqual(['bbmc']);
});

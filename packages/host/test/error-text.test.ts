import { expect, test } from 'vitest';
import { ErrorText } from '../src/guest/error-text.js';

test("a Java exception's suppressed exceptions are logged, each with its own frames", () => {
  const stack = [
    'java.io.IOException: writing',
    '    at bank.Vault.save(Vault.java:10)',
    '    at save (/plugin/index.ts:3:1)',
    '    Suppressed: java.io.IOException: closing',
    '        at bank.Vault.close(Vault.java:20)',
    '    Caused by: java.lang.Error: disk',
    '        at bank.Disk.sync(Disk.java:30)',
  ].join('\n');
  const error = Object.assign(new Error('writing'), { name: 'java.io.IOException', stack, throwable: {} });
  const text = new ErrorText({ hidden: [], roots: [] });
  expect(text.describe(error)).toBe(stack);
  expect(text.frames(error)).toHaveLength(2);
});

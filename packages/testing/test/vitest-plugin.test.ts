import { bbmc } from '@bbmc/testing/vitest';
import { expect, test } from 'vitest';

const transform = bbmc().transform as (code: string, id: string) => Promise<{ code: string } | undefined>;

test('a module with decorators is compiled to what Node can run, and any other is left alone', async () => {
  const source = `export const seen = [];
    const javaField = (type) => (_, { name }) => void seen.push(type, name);
    class Home { @javaField('int') height = 1; }`;
  const { code } = (await transform(source, '/src/home.ts'))!;
  expect((await import(`data:text/javascript,${encodeURIComponent(code)}`)).seen).toEqual(['int', 'height']);
  expect(await transform('/** @param x */ export class Plain {}', '/src/plain.ts')).toBeUndefined();
});

import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { withoutBuiltinImports } from '../src/builtins.mjs';
import { enclose } from '../src/enclose.mjs';

function bundle(contents: string, minify = false): string {
  const options = { bundle: true, packages: 'external', platform: 'node', format: 'esm', write: false } as const;
  return buildSync({ ...options, stdin: { contents, resolveDir: '.' }, minify }).outputFiles[0]!.text;
}

function exportsOf(code: string): unknown {
  const url = `data:text/javascript,${encodeURIComponent(code)}`;
  const script = 'import(process.argv[1]).then((all) => console.log(JSON.stringify({ ...all })))';
  return JSON.parse(execFileSync(process.execPath, ['-e', script, url], { encoding: 'utf8' }));
}

test.each([
  ['laid out', false],
  ['minified', true],
])("a bundle that is %s loses its imports of Node's modules, and exports the same", (_, minify) => {
  const source = `
    import path, { basename as last } from 'node:path';
    import 'node:os';
    const name = last('a/b.txt');
    export const ending = path.extname(name);
    export { name as file };`;
  const rewritten = enclose(withoutBuiltinImports(bundle(source, minify)));
  expect(rewritten).not.toContain('import');
  expect(exportsOf(rewritten)).toEqual({ file: 'b.txt', ending: '.txt' });
});

test('a text that looks like an import or an export is left alone', () => {
  const text = '\nimport { a } from "node:fs";\nexport { a };\n';
  expect(exportsOf(enclose(withoutBuiltinImports(bundle(`export const text = \`${text}\`;`))))).toEqual({ text });
});

test("the imports of other packages stay outside the function, and the bundle's own names inside", () => {
  const enclosed = enclose(bundle("import { a } from 'other'; export function twice() { return a * 2; }"));
  expect(enclosed).toMatch(/import \{ a \} from "other";\s*const \[\$twice\] = \(\(\) => \{\s*function twice/);
});

test.each(['count = 1', 'count++', '[count] = [1]', '({ a: count = 2 } = {})', 'for (count of [1]);'])(
  'an export that is changed by "%s" fails the build',
  (change) => {
    const source = `let count = 0; export { count as total }; export function change() { ${change} }`;
    expect(() => enclose(bundle(source))).toThrow('total is a variable');
  },
);

test('an export whose members change, or whose name a local shares, is a constant', () => {
  const source = 'export const list = [0]; list[0] = 1; export const made = ((list) => (list = 2))();';
  expect(exportsOf(enclose(bundle(source)))).toEqual({ list: [1], made: 2 });
});

test.each([
  ["export * from 'other';", 'and not: export * from'],
  ["export { a } from 'other';", 'and not: export { a } from'],
  ['export const a = 1;', 'and not: export const a'],
  ['export default 1;', 'and not: export default'],
  ['const a = 1; export { a as "b c" };', 'must be an identifier'],
  ['const a = 1;', 'no list of exports'],
])('%s cannot be enclosed, and fails the build', (code, message) => {
  expect(() => enclose(code)).toThrow(message);
});

test("an import of all of one of Node's modules fails the build", () => {
  expect(() => withoutBuiltinImports('import * as fs from "node:fs";')).toThrow('loads all of node:fs');
});

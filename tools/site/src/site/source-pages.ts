// A site that knows no address of its repository shows the files that its pages link to.
import { posix } from 'node:path';
import type { Root, RootContent } from 'mdast';
import type { Files } from '../pages/files.js';

/** A folder with more files than this only has its names listed. */
const MOST_FILES = 25;
const LANGUAGES: Record<string, string> = {
  ...Object.fromEntries(['ts', 'js', 'java', 'json', 'yml', 'yaml', 'xml', 'sh', 'md'].map((name) => [name, name])),
  mjs: 'js',
  cc: 'cpp',
  h: 'cpp',
};

export function sourceTree(files: Files, path: string): Root {
  const heading = (depth: 1 | 2, value: string): RootContent => ({
    type: 'heading',
    depth,
    children: [{ type: 'text', value }],
  });
  const contents = (file: string): RootContent =>
    files.bytes(file).includes(0)
      ? { type: 'paragraph', children: [{ type: 'text', value: 'This file is not text.' }] }
      : { type: 'code', lang: LANGUAGES[posix.extname(file).slice(1)] ?? 'text', value: files.text(file).trimEnd() };

  const body = (): RootContent[] => {
    if (files.kindOf(path) === 'file') return [contents(path)];
    const all = files.under(path);
    if (all.length > MOST_FILES) return [{ type: 'code', lang: 'text', value: files.list(path).join('\n') }];
    const isSource = (file: string) => Number(file.startsWith(`${path}/src/`));
    return all
      .sort((a, b) => isSource(b) - isSource(a))
      .flatMap((file) => [heading(2, posix.relative(path, file)), contents(file)]);
  };
  return { type: 'root', children: [heading(1, path), ...body()] };
}

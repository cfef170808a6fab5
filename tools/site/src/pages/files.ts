// The repository's files, named by their paths from its root with forward slashes.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Root } from 'mdast';
import { parse } from './markdown.js';

/** Pages by their paths. */
export type Pages = ReadonlyMap<string, Root>;

/** What a build or an install makes, and a fresh clone lacks. */
const MADE = /^(node_modules|dist|generated|prebuilds|tarballs|standalone|\.(git|cache|turbo|reports|bbmc))$/;

export class Files {
  constructor(readonly root: string) {}

  /** The names in a folder, and none if it is not one. */
  list(folder: string): string[] {
    const path = join(this.root, folder);
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [];
    return readdirSync(path)
      .filter((name) => !MADE.test(name))
      .sort();
  }

  /** Case counts on every system, as it does on GitHub. */
  kindOf(path: string): 'file' | 'folder' | undefined {
    if (path === '.') return 'folder';
    const parent = posix.dirname(path);
    if (this.kindOf(parent) !== 'folder' || !this.list(parent).includes(posix.basename(path))) return undefined;
    const found = statSync(join(this.root, path), { throwIfNoEntry: false });
    return found && (found.isDirectory() ? 'folder' : 'file');
  }

  under(folder: string): string[] {
    return this.list(folder).flatMap((name) => {
      const path = posix.join(folder, name);
      const found = statSync(join(this.root, path), { throwIfNoEntry: false });
      return found?.isDirectory() ? this.under(path) : found ? [path] : [];
    });
  }

  bytes(file: string): Buffer {
    return readFileSync(join(this.root, file));
  }

  text(file: string): string {
    const bytes = this.bytes(file);
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
    return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  }

  /** Every Markdown file that people write. */
  pages(): Map<string, Root> {
    const folders = ['docs', 'packages', 'tools', 'examples'];
    const files = [...this.list('.'), ...folders.flatMap((folder) => this.under(folder))];
    return new Map(files.filter((file) => file.endsWith('.md')).map((file) => [file, parse(this.text(file))]));
  }
}

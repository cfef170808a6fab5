import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { blocksOf } from './blocks.mjs';

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
const base = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url));
// Inside this package, so that the blocks can import what it depends on.
const cache = fileURLToPath(new URL('../.cache', import.meta.url));

/**
 * Compiles every TypeScript block of the pages as a module of its own.
 * @param {string[]} pages
 * @returns {{ checked: number, errors: string[] }} errors as `page:line: text`
 */
export function checkPages(pages) {
  const blocks = pages.flatMap((page) => blocksOf(readFileSync(page, 'utf8')).map((block) => ({ page, ...block })));
  if (blocks.length === 0) return { checked: 0, errors: [] };
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'blocks-'));
  try {
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: base, include: ['*.ts'] }));
    for (const [i, { code, context }] of blocks.entries()) {
      writeFileSync(join(folder, `${i}.ts`), `${context?.code ?? ''}${code}export {};\n`);
    }
    const run = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
    if (run.status === 0) return { checked: blocks.length, errors: [] };
    /** @param {string} _ @param {string} index @param {string} row */
    const place = (_, index, row) => {
      const { page, line, context } = /** @type {(typeof blocks)[0]} */ (blocks[Number(index)]);
      const offset = Number(row) - (context?.code.split('\n').length ?? 1);
      return `${page}:${context && offset < 0 ? context.line + Number(row) - 1 : line + offset}`;
    };
    const errors = `${run.stdout}${run.stderr}`.trim().split(/\r?\n(?=\S)/);
    return {
      checked: blocks.length,
      errors: [...new Set(errors.map((error) => error.replace(/^(\d+)\.ts\((\d+),\d+\)/, place)))],
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

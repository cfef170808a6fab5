#!/usr/bin/env node
// Builds the package in the current folder: one bundle and its declarations for each `./dist/NAME.js` that its
// package.json exports, from `src/NAME.ts`. Bundles keep the start of a plugin's Worker short.
// More entry points, such as a Worker's script, are given as arguments: `bbmc-build-package src/worker.ts`.
// With --enclose, the code that the entry points share is put inside a function, where V8 optimises it better.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { enclose } from '../src/enclose.mjs';

const { values, positionals } = parseArgs({ options: { enclose: { type: 'boolean' } }, allowPositionals: true });
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const exported = [...JSON.stringify(manifest.exports ?? {}).matchAll(/"\.\/dist\/([^"*]+)\.js"/g)]
  .map(([, name]) => `src/${name}.ts`)
  .filter((file) => existsSync(file));

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [...new Set([...exported, ...positionals])],
  outdir: 'dist',
  outbase: 'src',
  bundle: true,
  splitting: true,
  packages: 'external',
  external: ['#*'],
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
  metafile: true,
});
for (const [file, { entryPoint, inputs }] of Object.entries(metafile.outputs)) {
  if (!values.enclose || entryPoint !== undefined) continue;
  const sources = Object.keys(inputs).map((input) => readFileSync(input, 'utf8'));
  writeFileSync(file, enclose(readFileSync(file, 'utf8'), sources));
}

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
const emit = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly'];
execFileSync(process.execPath, [tsc, ...emit, '--rootDir', 'src', '--outDir', 'dist'], { stdio: 'inherit' });

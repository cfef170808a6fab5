#!/usr/bin/env node
// Builds the package in the current folder: one bundle and its declarations for each `./dist/NAME.js` that its
// package.json exports, from `src/NAME.ts`.
// More entry points, such as a Worker's script, are given as arguments: `bbmc-build-package src/worker.ts`.
// One that follows `--commonjs` is built as CommonJS.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleCommonJs, bundlePackage } from '../src/bundle.mjs';

const { values, positionals } = parseArgs({
  options: { commonjs: { type: 'string', multiple: true } },
  allowPositionals: true,
});
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const exported = [...JSON.stringify(manifest.exports ?? {}).matchAll(/"\.\/dist\/([^"*]+)\.js"/g)]
  .map(([, name]) => `src/${name}.ts`)
  .filter((file) => existsSync(file));

rmSync('dist', { recursive: true, force: true });
await bundlePackage(manifest.name, [...new Set([...exported, ...positionals])]);
if (values.commonjs) await bundleCommonJs(values.commonjs);

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
const emit = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly'];
execFileSync(process.execPath, [tsc, ...emit, '--rootDir', 'src', '--outDir', 'dist'], { stdio: 'inherit' });

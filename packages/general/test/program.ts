import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

const prelude = `
import * as bridge from ${JSON.stringify(new URL('../dist/index.js', import.meta.url).href)};
import * as internal from ${JSON.stringify(new URL('../dist/internal.js', import.meta.url).href)};
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import { once } from 'node:events';
const fixtures = ${JSON.stringify(fileURLToPath(new URL('../.cache/fixtures', import.meta.url)))};
const start = (...options) => bridge.startJvm({ classpath: [fixtures], options: ['-Xcheck:jni', '-Dbbmc.transport=upcall', ...options] });
const java = (name) => bridge.importClass('java.' + name);
const fixture = (name) => bridge.importClass('fixtures.' + name);
const latch = (count = 1) => new (java('util.concurrent.CountDownLatch'))(count);
const worker = (data) => new Worker(new URL(import.meta.url), { workerData: data });
`;

export function temporaryFolder(prefix = 'bbmc-') {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a program in a fresh Node, with the names of the prelude in scope. */
export function startProgram(source: string, { env = {}, nodeOptions = [] as string[] } = {}) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'main.mjs'), prelude + source);
  const child = spawn(process.execPath, [...nodeOptions, 'main.mjs'], { cwd: folder, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text) => {
    stdout += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    stderr += text;
  });
  const ended = new Promise<{ code: number | null; signal: string | null }>((resolve) =>
    child.on('close', (code, signal) => resolve({ code, signal })),
  ).then((end) => {
    expect(stdout + stderr).not.toMatch(/WARNING in native method|WARNING: JNI/);
    return { ...end, stdout, stderr, lines: stdout.trim().split(/\r?\n/) };
  });
  return { child, ended, output: () => stdout };
}

/** The lines that a program prints. It must succeed, and print nothing else. */
export async function outputOf(source: string, options?: Parameters<typeof startProgram>[1]) {
  const { code, signal, stderr, lines } = await startProgram(source, options).ended;
  expect({ code, signal, stderr }).toEqual({ code: 0, signal: null, stderr: '' });
  return lines;
}

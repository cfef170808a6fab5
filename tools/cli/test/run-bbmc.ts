import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const bin = fileURLToPath(new URL('../bin/bbmc.js', import.meta.url));

interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** Another script to run in place of the command. */
  script?: string;
  /** Another program to run in place of Node. */
  program?: string;
}

/** Starts the real command, and leaves its standard input open. It is ended with the test at the latest. */
export function startBbmc(args: string[], { cwd, env, script = bin, program = process.execPath }: RunOptions = {}) {
  const child = spawn(program, [script, ...args], {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '', output: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      seen[stream] += text;
      seen.output += text;
    });
  }
  // A command that fails early does not read its input.
  child.stdin.on('error', () => {});
  const ended = new Promise<typeof seen & { code: number | null }>((resolve) =>
    child.on('close', (code) => resolve({ ...seen, code })),
  );
  const waitFor = (text: string) =>
    new Promise<void>((resolve, reject) => {
      const look = () => seen.output.includes(text) && resolve();
      child.stdout.on('data', look);
      child.stderr.on('data', look);
      ended.then(() => reject(new Error(`bbmc ended without printing "${text}":\n${seen.output}`)));
      look();
    });
  return { child, seen, ended, waitFor };
}

/** Runs the real command to its end, with `input` piped to it. */
export function bbmc(args: string[], { input = '', ...options }: RunOptions & { input?: string } = {}) {
  const { child, ended } = startBbmc(args, options);
  child.stdin.end(input);
  return ended;
}

/** A new folder with these files, removed after the test. Its path has a space and an accent, as users' paths do. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bbmc café ')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

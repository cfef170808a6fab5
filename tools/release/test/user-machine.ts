import { execFile, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import { expect, onTestFinished } from 'vitest';
import { pnpmScript } from '../src/packing/pack.js';
import { envWithoutNpm } from '../src/programs.js';

/** Node, a package manager, and what the scripts that start their commands use. */
const programs = ['node', 'npm', 'npx', 'sh', 'dirname', 'sed', 'uname', 'readlink'];

interface MachineOptions {
  compilers?: boolean;
  /** More environment variables, given the machine's folder. */
  env?: (home: string) => NodeJS.ProcessEnv;
}

export type Running = ReturnType<typeof startIn>;

/** Starts a command that may fail, or wait for input. It and what it starts end with the test at the latest. */
function startIn(cwd: string, env: NodeJS.ProcessEnv, command: string) {
  const child = spawn('/bin/sh', ['-c', `exec 2>&1; ${command}`], { cwd, env, detached: true });
  let output = '';
  let isOver = false;
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
  });
  child.stdin.on('error', () => {});
  const ended = new Promise<number | null>((resolve) => child.on('close', resolve)).finally(() => {
    isOver = true;
  });
  onTestFinished(async () => {
    if (!isOver) process.kill(-child.pid!, 'SIGKILL');
    await ended;
  });
  return { ended, output: () => output, isOver: () => isOver, type: (line: string) => child.stdin.write(`${line}\n`) };
}

/**
 * A folder outside the repository, and a shell there that has no compiler unless it is asked for. The test fails if
 * anything in it asks a registry for a bbmc package.
 */
export async function userMachine({ compilers = false, env: more }: MachineOptions = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'bbmc user é ')));
  const bin = join(home, 'bin');
  mkdirSync(bin);
  for (const name of programs) {
    const found = process.env.PATH!.split(delimiter).find((folder) => existsSync(join(folder, name)));
    symlinkSync(name === 'node' ? process.execPath : join(found!, name), join(bin, name));
  }
  writeFileSync(join(bin, 'pnpm'), `#!/bin/sh\nexec node "${pnpmScript}" "$@"\n`, { mode: 0o755 });

  const asked: string[] = [];
  const registry = createServer((request, response) => {
    asked.push(request.url!);
    response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => registry.listen(0, '127.0.0.1', resolve));
  const npmrc = `@bbmc:registry=http://127.0.0.1:${(registry.address() as AddressInfo).port}/
prefer-offline=true\naudit=false\nfund=false\n`;
  onTestFinished(() => {
    registry.close().closeAllConnections();
    rmSync(home, { recursive: true, force: true });
    expect(asked).toEqual([]);
  });

  const inherited = Object.entries(envWithoutNpm()).filter(([name]) => !/^(VITEST|NODE_PATH|INIT_CWD)/.test(name));
  const PATH = compilers ? process.env.PATH : bin;
  // A created project would otherwise download mockbukkit.
  const env = {
    ...Object.fromEntries(inherited),
    PATH,
    BBMC_TEST_SERVER: 'sandbox',
    JAVA_HOME: jdkHome(),
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
    ...more?.(home),
  };

  /** Writes files into a folder under the home, and gives a shell there, whose commands must succeed. */
  return function inFolder(name: string, files: Record<string, string> = {}) {
    const cwd = join(home, name);
    for (const [path, text] of Object.entries({ '.npmrc': npmrc, ...files })) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const sh = (command: string, input = '') =>
      new Promise<string>((resolve, reject) => {
        const child = execFile('/bin/sh', ['-c', command], { cwd, env }, (error, stdout, stderr) =>
          error ? reject(new Error(`${command} failed:\n${stdout}${stderr}`)) : resolve(stdout),
        );
        child.stdin!.on('error', () => {}).end(input);
      });
    return { cwd, sh, start: (command: string) => startIn(cwd, env, command) };
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { findJdk } from '@bbmc/native';
import { type ServerKind, simulatedServer } from '@bbmc/testing/internal';
import { afterAll, expect, vi } from 'vitest';

const work = mkdtempSync(join(tmpdir(), 'bbmc servers é-'));
const classes = join(work, 'classes');
afterAll(() => rmSync(work, { recursive: true, force: true }));

export const probeYaml = `name: Probe
version: 1.10
main: fixture.Probe
author: Tests
commands:
  probe: {}
  echo: { aliases: [say], usage: "Use /<command> TEXT" }
  vault: { permission: probe.vault }
permissions:
  probe.free: { default: true }
`;

export async function compileFixture() {
  const { classpath } = await simulatedServer('sandbox');
  compileJava({ sources: [fileURLToPath(new URL('fixture', import.meta.url))], out: classes, classpath, lint: 'none' });
}

/** A plugins folder with a jar of the fixture's classes for each plugin.yml. */
export function pluginsFolder(jars: Record<string, string | Buffer>) {
  const folder = join(mkdtempSync(join(work, 'server-')), 'plugins');
  mkdirSync(folder);
  for (const [name, yaml] of Object.entries(jars)) {
    writeFileSync(join(classes, 'plugin.yml'), yaml);
    packJar({ classes, jar: join(folder, `${name}.jar`) });
  }
  return folder;
}

/** Starts a server with plain `java`, so that nothing of Node is in it. */
export async function startJava(kind: ServerKind, plugins: string, ...more: string[]) {
  const { mainClass, classpath, args, minJava } = await simulatedServer(kind, { plugins });
  const java = ['-XX:TieredStopAtLevel=1', '-cp', classpath.join(delimiter), mainClass, ...args, ...more];
  const child = spawn(findJdk({ minVersion: minJava }).java, java, { env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const closed = once(child, 'close').then(([code]) => ({ code, output }));

  async function waitFor(text: string, from = 0) {
    await vi.waitUntil(() => output.includes(text, from) || child.stdout.closed, { timeout: 100_000, interval: 10 });
    expect(output.slice(from)).toContain(text);
    return output.indexOf(text, from);
  }

  return {
    child,
    closed,
    waitFor,
    /** Types lines, and gives what they printed, without `[INFO] ` and stack frames. */
    async type(...lines: string[]) {
      await waitFor('Done.');
      const from = output.length;
      child.stdin.write(`${lines.join('\n')}\nsim block 9 99 9\n`);
      const end = await waitFor('[INFO] The block at 9 99 9', from);
      const printed = output.slice(from, end).split(/\r?\n/);
      return printed.filter((line) => /^[^\t]/.test(line)).map((line) => line.replace('[INFO] ', ''));
    },
    end(input: string | Buffer = '') {
      child.stdin.end(input);
      return closed;
    },
  };
}

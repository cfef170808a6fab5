// Plays a short scene with a plugin under the real `bbmc dev`, and records the terminal.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { SiteError } from '../errors.js';
import { repository } from '../folders.js';

export interface Line {
  kind: 'shell' | 'typed' | 'edit' | 'output';
  text: string;
  /** What the picture says beside it. */
  caption?: string | undefined;
}

const FILE = 'hello.ts';
const COMMAND = ['dev', FILE, '--server', 'sandbox'];
const EDIT = { from: 'args[0]', to: 'args[0].toUpperCase()' };
const PATIENCE_MS = 120_000;

export async function recordSession(plugin: string): Promise<Line[]> {
  if (!plugin.includes(EDIT.from)) {
    throw new SiteError(`The scene edits "${EDIT.from}", which the plugin no longer has. Change the scene to fit it.`);
  }
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bbmc-picture-')));
  writeFileSync(join(folder, FILE), plugin);
  const server = spawn(process.execPath, [join(repository, 'tools', 'cli', 'bin', 'bbmc.js'), ...COMMAND], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    stdio: ['pipe', 'pipe', 'inherit'],
    timeout: PATIENCE_MS,
  });
  const closed = once(server, 'close');
  // A server that has stopped is reported by the wait for its answer.
  server.stdin.on('error', () => {});
  const output = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  const lines: Line[] = [];

  async function step(line: Line, lastAnswer: RegExp): Promise<void> {
    lines.push(line);
    if (line.kind === 'typed') server.stdin.write(`${line.text}\n`);
    for (let next = await output.next(); !next.done; next = await output.next()) {
      lines.push({ kind: 'output', text: next.value });
      if (lastAnswer.test(next.value)) return;
    }
    const session = lines.map(({ text }) => `  ${text}`).join('\n');
    throw new SiteError(`bbmc dev never printed a line like ${lastAnswer}. The session was:\n${session}`);
  }
  const type = (text: string, lastAnswer: RegExp, caption?: string) =>
    step({ kind: 'typed', text, caption }, lastAnswer);

  try {
    await step({ kind: 'shell', text: `bbmc ${COMMAND.join(' ')}`, caption: 'A simulated server starts' }, /\bDone\b/);
    await type('sim join Steve', /joined/);
    await type('sim hold Steve DIAMOND_PICKAXE', /holds/);
    await type('sim break Steve 0 64 0', /was cancelled/, 'The handler blocks a break');
    writeFileSync(join(folder, FILE), plugin.replace(EDIT.from, EDIT.to));
    const edit = `${FILE} is saved, with ${EDIT.to} for ${EDIT.from}`;
    await step({ kind: 'edit', text: edit, caption: 'Saving reloads the plugin' }, /Reloaded/);
    await type('sim run Steve hello world', /\[to Steve]/, 'The command runs the new code');
    await type('sim run Steve hello', /\[to Steve]/, 'An error names its line');
  } finally {
    server.stdin.end();
    await closed;
    rmSync(folder, { recursive: true, force: true });
  }

  const leak = lines.find(({ text }) => [folder, repository].some((path) => text.includes(path)));
  if (leak) throw new SiteError(`The session shows a path of this machine, which a picture must not: ${leak.text}`);
  return lines;
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';

const bin = join(dirname(createRequire(import.meta.url).resolve('@bbmc/cli/package.json')), 'bin', 'bbmc.js');
/** A server that has printed nothing for this long counts as hung. */
const patienceMs = 180_000;

/** `bbmc dev` on the sandbox. A warning or error in its log, anything on standard error, a hang and an early end all fail the caller. */
export function startServer(folder: string, sources: readonly string[]) {
  const args = [
    bin,
    'dev',
    ...sources,
    '--server',
    'sandbox',
    '--dir',
    'server',
    '--no-watch',
    '--jvm-option=-Xmx512m',
  ];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: 'pipe' });
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  const exited = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const kill = () => void child.kill('SIGKILL');
  const hang = setTimeout(kill, patienceMs);
  void exited.then(() => clearTimeout(hang));

  /** Gives the lines up to and including the first that matches, or with no pattern all the rest. */
  async function until(last?: RegExp): Promise<string[]> {
    const read: string[] = [];
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      hang.refresh();
      read.push(line.value);
      if (/^\[(WARN|ERROR)|failed/.test(line.value)) {
        kill();
        throw new Error(`The server logged: ${line.value}`);
      }
      if (last?.test(line.value)) return read;
    }
    if (last) throw new Error(`The server crashed or hung (${await exited}) after:\n${read.join('\n')}\n${errors}`);
    return read;
  }

  return {
    until,
    run(line: string, last: RegExp): Promise<string[]> {
      child.stdin.write(`${line}\n`);
      return until(last);
    },
    /** Gives the rest of the log. */
    async stop(how: 'stop' | NodeJS.Signals, expectedCode: number): Promise<string[]> {
      if (how === 'stop') child.stdin.write('stop\n');
      else child.kill(how);
      const rest = await until();
      const [code, signal] = await exited;
      if (code !== expectedCode || errors)
        throw new Error(`After ${how} the server ended with ${signal ?? code}.\n${errors}`);
      return rest;
    },
  };
}

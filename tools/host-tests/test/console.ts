import type { ServerKind } from '@bbmc/testing/internal';
import { expect, vi } from 'vitest';
import { folderWith, startBbmc } from '../../cli/test/run-bbmc.js';

/** The source of a plugin whose set-up is `body`. Its first line is line 1 of the file. */
export function plugin(body: string, imports = ''): string {
  const head = `import { BlockBreakEvent, Bukkit, definePlugin } from '@bbmc/bukkit'; ${imports}`;
  return `${head} export default definePlugin(async (plugin) => { ${body.replace(/^\n/, '')}\n});\n`;
}

/** A plugin that answers `/ping`, to show that the server and other plugins are alive. */
export const bystander = plugin(`plugin.command('ping', ({ sender }) => sender.sendMessage('pong'));`);

/** Drives the console of a server that was started by the real command. */
export function consoleOf(started: ReturnType<typeof startBbmc>) {
  const { child, seen, ended } = started;
  let isOver = false;
  void ended.then(() => {
    isOver = true;
  });
  let marks = 0;

  /** Waits for a match in what is printed from `since` on. */
  async function until(pattern: RegExp | string, since = 0): Promise<string[]> {
    const find = () =>
      typeof pattern === 'string'
        ? seen.output.includes(pattern, since) && [pattern]
        : pattern.exec(seen.output.slice(since));
    await vi.waitUntil(() => isOver || find(), { timeout: 100_000, interval: 5 }).catch(() => {});
    return find() || expect.fail(`The server did not print ${pattern}:\n${seen.output.slice(-6000)}`);
  }

  /** Runs console lines, and gives what was printed until they were done. */
  async function run(...lines: string[]): Promise<string> {
    const since = seen.output.length;
    const mark = `mark-${++marks}.`;
    child.stdin.write([...lines, `bbmc status ${mark}`, ''].join('\n'));
    await until(mark, since);
    return seen.output.slice(since).replace(/^.* named mark-\d+.*\n?/gm, '');
  }

  /** Stops the server, which must exit with 0, and gives its whole log. */
  async function stop(): Promise<string> {
    child.stdin.write('stop\n');
    const { code, output } = await ended;
    expect(code, output.slice(-6000)).toBe(0);
    return output;
  }

  return { ...started, until, run, stop };
}

interface DevOptions {
  server?: ServerKind;
  settings?: Record<string, number>;
  args?: string[];
  watch?: boolean;
}

/** `bbmc dev` with these files. Each `.ts` file at the top, and each folder with a package.json, is a plugin. */
export function dev(
  files: Record<string, string | Uint8Array>,
  { server = 'sandbox', settings = {}, args = [], watch = false }: DevOptions = {},
) {
  const folder = folderWith(files);
  const sources = Object.keys(files).flatMap((name) => /^[^/]+\.ts$|^[^/]+(?=\/package\.json$)/.exec(name) ?? []);
  const options = Object.entries({ 'start-seconds': 60, ...settings }).map(
    ([key, value]) => `--jvm-option=-Dbbmc.${key}=${value}`,
  );
  const command = ['dev', ...sources, '--server', server, '--dir', 'server', ...options, ...args];
  return { folder, ...consoleOf(startBbmc(watch ? command : [...command, '--no-watch'], { cwd: folder })) };
}

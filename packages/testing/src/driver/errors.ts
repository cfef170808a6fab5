import { existsSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BbmcError } from '@bbmc/native';

const anyFrame = /^\s+at /;
const sourceFrame = /^\s+at (?:async )?(?:(.*?) \()?(.+\.[cm]?[jt]sx?):(\d+):(\d+)\)?$/;
/** Anything longer is minified, and would only bury the message. */
const longestLine = 200;

interface Frame {
  readonly name: string | undefined;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The server logged an error. The message shows the plugin's line of source, and the stack starts there. */
export class PluginError extends BbmcError {
  readonly #logged: string;

  constructor(logged: string, serverFolder: string) {
    const lines = logged.split('\n');
    const frames = lines.flatMap((line) => parseFrame(line, serverFolder));
    const [top] = frames;
    const [heading = '', ...rest] = lines.filter((line) => !anyFrame.test(line));
    const where = top ? ` (${relative('.', top.file)}:${top.line}:${top.column})` : '';
    super('PLUGIN_ERROR', [heading + where, ...rest, ...(top ? excerpt(top) : [])].join('\n'));
    this.#logged = logged;

    const callers = (this.stack ?? '').split('\n').filter((line) => anyFrame.test(line));
    const own = frames.map(
      ({ name = '<anonymous>', file, line, column }) => `    at ${name} (${file}:${line}:${column})`,
    );
    this.stack = [`PluginError: ${this.message}`, ...own, ...callers].join('\n');
  }

  /** The whole entry of the log. */
  get logged(): string {
    return this.#logged;
  }
}

function parseFrame(text: string, serverFolder: string): Frame[] {
  const [, name, path, line, column] = sourceFrame.exec(text) ?? [];
  if (!path) return [];
  const file = path.startsWith('file:') ? fileURLToPath(path) : resolve(serverFolder, path);
  return [{ name, file, line: Number(line), column: Number(column) }];
}

/** Vitest quotes only files that the test imports, and a test does not import its plugin. */
function excerpt({ file, line, column }: Frame): string[] {
  const source = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/)[line - 1] : undefined;
  if (source === undefined || source.length > longestLine || source.includes('\0')) return [];
  const gutter = `${line}`.padStart(7);
  const indent = source.slice(0, column - 1).replace(/[^\t]/g, ' ');
  return [`${gutter}| ${source}`, `${' '.repeat(gutter.length)}| ${indent}^`];
}

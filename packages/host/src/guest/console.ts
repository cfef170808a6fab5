import { Console } from 'node:console';
import { StringDecoder } from 'node:string_decoder';
import type { Log, LogLevel } from '../java-side.js';

/** A line that never ends is logged in pieces of about this size. */
const longestLine = 64 * 1024;

/**
 * Sends `console` and the standard streams to the plugin's logger. Writing is synchronous, so nothing is lost when
 * the plugin ends, and its lines keep their order among the server's. Returns what logs the unfinished lines.
 */
export function redirectOutput(log: Log): () => void {
  redirectConsole(log);
  // Node would print these with console.error.
  process.removeAllListeners('warning').on('warning', ({ name, message }) => log('WARNING', `${name}: ${message}`));
  const flushes = [redirectStream(process.stdout, 'INFO', log), redirectStream(process.stderr, 'WARNING', log)];
  return () => {
    for (const flush of flushes) flush();
  };
}

function redirectConsole(log: Log): void {
  let level: LogLevel = 'INFO';
  // Each call of a console method is one write, and so one record.
  const records = { write: (text: string) => log(level, text.replace(/\n$/, '')) } as unknown as NodeJS.WritableStream;
  const formatter = new Console({ stdout: records, ignoreErrors: false, colorMode: false });
  const levels: Record<string, LogLevel> = { error: 'SEVERE', warn: 'WARNING', assert: 'WARNING', trace: 'WARNING' };
  const methods = console as unknown as Record<string, (...args: unknown[]) => void>;
  for (const [name, method] of Object.entries(formatter)) {
    if (typeof method !== 'function') continue;
    methods[name] = (...args) => {
      level = levels[name] ?? 'INFO';
      method(...args);
    };
  }
}

function redirectStream(stream: NodeJS.WriteStream, level: LogLevel, log: Log): () => void {
  const decoder = new StringDecoder();
  let unfinished = '';
  const flush = () => {
    if (unfinished) log(level, unfinished);
    unfinished = '';
  };
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : 'utf8';
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
    const lines = (unfinished + decoder.write(bytes)).split(/\r?\n/);
    unfinished = lines.pop() ?? '';
    for (const line of lines) log(level, line);
    if (unfinished.length > longestLine) flush();
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
  const { end } = stream;
  // Node's own would not pass its last chunk through `write`.
  stream.end = (...args: unknown[]) => {
    const done = typeof args.at(-1) === 'function' ? args.splice(-1) : [];
    if (args[0]) Reflect.apply(stream.write, stream, args);
    flush();
    return Reflect.apply(end, stream, done);
  };
  return flush;
}

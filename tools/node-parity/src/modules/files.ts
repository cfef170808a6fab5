import { once } from 'node:events';
import fs from 'node:fs';
import promises from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createInterface as createAsker } from 'node:readline/promises';
import { start as startRepl } from 'node:repl';
import { PassThrough, Readable, Transform } from 'node:stream';
import { json, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { CompressionStream, DecompressionStream, ReadableStream } from 'node:stream/web';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { failureOf, type Probes, scratch } from '../probe.js';

/** Changes a file again and again, since a watcher may take a moment to start. */
async function whileChanging<T>(file: string, noticed: Promise<T>): Promise<T> {
  const changing = setInterval(() => fs.appendFileSync(file, 'x'), 10);
  return noticed.finally(() => clearInterval(changing));
}

export const files: Probes = {
  'fs: callbacks, streams and errors': async () => {
    const file = join(scratch(), 'zoë.txt');
    await promisify(fs.writeFile)(file, 'one');
    await once(fs.createWriteStream(file, { flags: 'a' }).end(' two'), 'close');
    return [await text(fs.createReadStream(file)), await failureOf(() => promisify(fs.stat)(`${file}.missing`))];
  },
  'fs: watch and watchFile notice a change': async () => {
    const file = join(scratch(), 'watched');
    fs.writeFileSync(file, '');
    const watcher = fs.watch(file);
    const grown = new Promise((done) => fs.watchFile(file, { interval: 5 }, (now, old) => done(now.size > old.size)));
    const seen = await whileChanging(file, Promise.all([once(watcher, 'change'), grown]));
    watcher.close();
    fs.unwatchFile(file);
    return seen;
  },
  'fs/promises: handles, folders and copies': async () => {
    const [from, to] = [scratch(), scratch()];
    const handle = await promises.open(join(from, 'a'), 'w+');
    await handle.writeFile('content');
    await handle.sync();
    await handle.close();
    await promises.cp(from, to, { recursive: true });
    for await (const { name } of await promises.opendir(to))
      return [name, await promises.readFile(join(to, name), 'utf8')];
  },

  'stream: a transform holds back a fast source': () => {
    const slow = new Transform({ highWaterMark: 1, transform: (chunk, _, next) => setImmediate(next, null, chunk) });
    return text(Readable.from(['a', 'b', 'c']).pipe(slow));
  },
  'stream/promises: a signal ends a pipeline': () =>
    failureOf(() => pipeline(new PassThrough(), new PassThrough(), { signal: AbortSignal.timeout(1) })),
  'stream/consumers: JSON is read in pieces': () => json(Readable.from(['{"a"', ':1}'])),
  'stream/web: data survives compression': () => {
    const source = ReadableStream.from([Buffer.from('round trip')]);
    return text(source.pipeThrough(new CompressionStream('gzip')).pipeThrough(new DecompressionStream('gzip')));
  },
  'zlib: gzip and Brotli work in the thread pool': async () => {
    const packed = await promisify(zlib.brotliCompress)(await promisify(zlib.gzip)('x'.repeat(100_000)));
    const unpacked = await promisify(zlib.gunzip)(await promisify(zlib.brotliDecompress)(packed));
    return [unpacked.length, await failureOf(() => promisify(zlib.gunzip)('not gzip'))];
  },

  'readline: lines are read': async () => {
    const lines: string[] = [];
    for await (const line of createInterface({ input: Readable.from(['a\nb', 'c\r\n']) })) lines.push(line);
    return lines;
  },
  'readline/promises: a question is answered': () => {
    const input = new PassThrough();
    const answer = createAsker({ input, output: new PassThrough() }).question('Name?');
    input.end('Steve\n');
    return answer;
  },
  'repl: a line is evaluated': async () => {
    const [input, output] = [new PassThrough(), new PassThrough()];
    const repl = startRepl({ input, output, prompt: '' });
    input.write('6 * 7\n');
    for await (const chunk of output) {
      if (!String(chunk).trim()) continue;
      repl.close();
      return String(chunk);
    }
  },
};

import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync, openSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Draft, targetOfDraft } from '@bbmc/bukkit/internal/draft';
import { DownloadError } from './errors.js';
import { type Progress, showProgress } from './progress.js';
import { get } from './request.js';
import { type Subject, withRetries } from './retry.js';

export interface Checksum {
  readonly algorithm: 'sha1' | 'sha256' | 'sha512';
  /** In hexadecimal. */
  readonly value: string;
}

export interface FetchOptions extends Subject {
  /** How long a silence counts as a failure. */
  readonly stallMs?: number;
}

export interface DownloadOptions extends FetchOptions {
  readonly url: string;
  readonly file: string;
  readonly checksum?: Checksum;
  readonly size?: number;
  /** Takes the place of the progress bar. */
  readonly onProgress?: Progress['update'];
}

const defaultStallMs = 30_000;
const longestText = 32 * 2 ** 20;

/** Downloads to `file`, unless that is there and right. The file appears only once it is whole and checked. */
export async function download(options: DownloadOptions): Promise<string> {
  const { file, label, onProgress } = options;
  if (existsSync(file) && (await flawOf(file, options)) === undefined) return file;

  const url = parseUrl(options.url, label);
  using draft = new Draft(file);
  await removeAbandoned(dirname(file));
  const progress = onProgress ? { update: onProgress, end() {} } : showProgress(label);
  try {
    await withRetries(options, async () => {
      const response = await get(url, options.stallMs ?? defaultStallMs);
      const total = options.size ?? (Number(response.headers['content-length']) || undefined);
      async function* counted(chunks: AsyncIterable<Buffer>) {
        let received = 0;
        for await (const chunk of chunks) {
          received += chunk.length;
          if (total && received > total) throw new Error(`it is longer than the ${total} bytes that were announced`);
          progress.update(received, total);
          yield chunk;
        }
      }
      // Left to the stream, the opening could come after a failure's clean-up.
      await pipeline(response, counted, createWriteStream(draft.path, { fd: openSync(draft.path, 'w') }));
      const flaw = await flawOf(draft.path, options);
      if (flaw) throw flaw;
    });
    draft.finish();
    return file;
  } finally {
    progress.end();
  }
}

/** A small document, which is not cached. */
async function fetchText(address: string, options: FetchOptions): Promise<string> {
  const url = parseUrl(address, options.label);
  return withRetries(options, async () => {
    let text = '';
    for await (const chunk of (await get(url, options.stallMs ?? defaultStallMs)).setEncoding('utf8')) {
      text += chunk;
      if (text.length > longestText) throw new DownloadError('DOWNLOAD_HTTP', 'the answer is far too long', 200);
    }
    return text;
  });
}

export async function fetchJson(address: string, options: FetchOptions): Promise<unknown> {
  const text = await fetchText(address, options);
  try {
    return JSON.parse(text);
  } catch {
    const start = JSON.stringify(text.slice(0, 40));
    const problem = `the answer is not JSON, but starts with ${start}. A network's login page may be in the way.`;
    throw new DownloadError('DOWNLOAD_FAILED', `${options.label} could not be downloaded: ${problem}`);
  }
}

/** What an interrupted download left. One that is still going on has written within the hour. */
async function removeAbandoned(folder: string): Promise<void> {
  // Earlier releases named their drafts `.part`.
  const isDraft = (name: string) => targetOfDraft(name) !== undefined || /\.[0-9a-f]{8}\.part$/.test(name);
  for (const name of (await readdir(folder)).filter(isDraft)) {
    const stats = await stat(join(folder, name)).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > 3_600_000) await rm(join(folder, name), { force: true });
  }
}

function parseUrl(address: string, label: string): URL {
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  throw new DownloadError('DOWNLOAD_FAILED', `${label} could not be downloaded: ${address} is not a web address.`);
}

async function flawOf(file: string, { size, checksum }: DownloadOptions): Promise<DownloadError | undefined> {
  const actualSize = (await stat(file)).size;
  if (size !== undefined && actualSize !== size) {
    return new DownloadError('DOWNLOAD_FAILED', `the transfer was cut after ${actualSize} of ${size} bytes`);
  }
  if (!checksum) return undefined;
  const hash = createHash(checksum.algorithm);
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  const actual = hash.digest('hex');
  if (actual === checksum.value.toLowerCase()) return undefined;
  const problem = `its ${checksum.algorithm} checksum is ${actual}, and should be ${checksum.value}`;
  return new DownloadError('DOWNLOAD_CHECKSUM', problem);
}

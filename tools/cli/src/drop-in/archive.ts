import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';

export type Files = Map<string, Uint8Array>;

/** The same files give the same bytes. What lies in a folder named `bin` may be run. */
export async function tarGz(files: Files): Promise<Uint8Array> {
  const entries = [...files]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, body]) => ({
      header: { name, size: body.length, mtime: new Date(0), mode: /(^|\/)bin\//.test(name) ? 0o755 : 0o644 },
      body,
    }));
  return gzipSync(await packTar(entries));
}

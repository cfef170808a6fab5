import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { packTar, unpackTar } from 'modern-tar';

/** A package's files, by their paths in it. */
export type Contents = Map<string, Uint8Array>;

export async function readTarball(file: string): Promise<Contents> {
  const entries = await unpackTar(gunzipSync(readFileSync(file)), { strip: 1 });
  return new Map(entries.map(({ header, data }) => [header.name, data ?? new Uint8Array()]));
}

export async function writeTarball(file: string, contents: Contents): Promise<void> {
  const entries = [...contents].map(([name, body]) => {
    const mode = name.startsWith('bin/') ? 0o755 : 0o644;
    return { header: { name: `package/${name}`, size: body.length, mode, mtime: new Date('2000-01-01') }, body };
  });
  writeFileSync(file, gzipSync(await packTar(entries)));
}

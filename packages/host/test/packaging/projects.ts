import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { unpackPluginJar } from '../../src/packaging/index.js';

/** An object is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export function write(folder: string, files: Files): string {
  for (const [name, content] of Object.entries(files)) {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      file,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** A new folder with these files, removed after the test. */
export function folderWith(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bbmc é #%')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return write(folder, files);
}

export function project(files: Files = {}, manifest: object = {}): string {
  return folderWith({ 'package.json': { name: 'demo', version: '1.2.3', ...manifest }, 'src/index.ts': '', ...files });
}

export function textsIn(jar: Uint8Array): Record<string, string> {
  return Object.fromEntries(
    Object.entries(unzipSync(jar)).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]),
  );
}

/** Unpacks a jar far from its project, imports it in a new Node, and returns its default export. */
export async function defaultExportOf({ jar }: { jar: Uint8Array }, supplied: Files = {}): Promise<any> {
  const server = folderWith({ 'a.jar': jar, ...supplied });
  const { entry } = await unpackPluginJar(join(server, 'a.jar'), server);
  const script = 'import(process.argv[1]).then((module) => console.log(JSON.stringify(module.default)))';
  const args = ['--enable-source-maps', '-e', script, pathToFileURL(entry).href];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

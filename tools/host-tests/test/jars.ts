import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileJava, jdkHome } from '@bbmc/build/jdk';
import { buildPlugin } from '@bbmc/host/internal';
import { simulatedServer } from '@bbmc/testing/internal';
import { folderWith } from '../../cli/test/run-bbmc.js';

const built = new Map<string, Uint8Array>();

/** Compiles folders of fixtures against the sandbox, and packs them, but for the package `without`, with these files. */
export async function fixtureJar(
  folders: string[],
  files: Record<string, string>,
  manifest = '',
  without = '',
): Promise<Uint8Array> {
  const key = JSON.stringify([folders, files, manifest, without]);
  if (!built.has(key)) {
    const work = folderWith({
      manifest,
      ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`files/${name}`, text])),
    });
    const sources = folders.map((name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url)));
    compileJava({
      sources,
      out: join(work, 'classes'),
      classpath: (await simulatedServer('sandbox')).classpath,
      lint: 'none',
    });
    if (without) rmSync(join(work, 'classes', without), { recursive: true });
    execFileSync(
      join(jdkHome(), 'bin', 'jar'),
      ['cfm', 'out.jar', 'manifest', '-C', 'classes', '.', '-C', 'files', '.'],
      { cwd: work },
    );
    built.set(key, readFileSync(join(work, 'out.jar')));
  }
  return built.get(key)!;
}

/** The sandbox, packed to start as Paper's jar does. */
export async function serverJar(files: Record<string, string> = {}): Promise<Uint8Array> {
  const { mainClass, classpath } = await simulatedServer('sandbox');
  return fixtureJar(
    ['clip'],
    { 'server.txt': [mainClass, ...classpath].join('\n'), ...files },
    'Main-Class: Clip\nAdd-Opens: java.base/java.util\n',
  );
}

/** What `bbmc build` makes of a project with one source file. */
export async function pluginJar(
  manifest: object,
  source: string,
  files: Record<string, string> = {},
): Promise<Uint8Array> {
  return (await buildPlugin(folderWith({ 'package.json': JSON.stringify(manifest), 'src/index.ts': source, ...files })))
    .jar;
}

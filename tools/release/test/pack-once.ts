import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { localBinary } from '../src/binaries/prebuild.js';
import { pack } from '../src/packing/pack.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** Tarballs that install from their folder, and those for the registry, each by its package's name. */
    tarballs: Record<string, string>;
    published: Record<string, string>;
  }
}

export default async function packOnce(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc tarballs é '));
  // Cross-building is slow, so the other platforms' packages hold this file. An install that chose one would fail.
  const binaryOf: typeof localBinary = (platform) => localBinary(platform) ?? import.meta.filename;
  project.provide('tarballs', Object.fromEntries(await pack({ out: join(folder, 'local'), binaryOf })));
  const published = await pack({ out: join(folder, 'published'), binaryOf, publishFrom: 'owner/name' });
  project.provide('published', Object.fromEntries(published));
  return () => rmSync(folder, { recursive: true });
}

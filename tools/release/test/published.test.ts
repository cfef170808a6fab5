import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, inject, test } from 'vitest';
import { readTarball } from '../src/packing/tarball.js';
import { platforms } from '../src/platforms.js';
import { manifestIn, packageFolders, root } from '../src/repository.js';

const published = inject('published');
const { version, devDependencies } = manifestIn(root);

async function open(name: string) {
  const contents = await readTarball(published[name]!);
  return { contents, manifest: JSON.parse(new TextDecoder().decode(contents.get('package.json'))) };
}

describe.each(Object.entries(published))('%s', (name, file) => {
  test('passes publint', async () => {
    const tarball = new Uint8Array(readFileSync(file)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('has a README and the licence, no install script, and only the same version of the others', async () => {
    const { contents, manifest } = await open(name);
    expect(['README.md', 'LICENSE', 'binding.gyp'].map((path) => contents.has(path))).toEqual([true, true, false]);
    expect(manifest).toMatchObject({ version, publishConfig: { provenance: true } });
    expect(manifest.scripts).toBeUndefined();
    const ranges = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies };
    const order = Object.keys(published);
    for (const other of Object.keys(ranges).filter((dependency) => dependency.startsWith('@bbmc/'))) {
      expect(ranges[other]).toBe(version);
      expect(order.slice(0, order.indexOf(name))).toContain(other);
    }
  });

  // The command and the binaries export no code, and so no types.
  if (/^@bbmc\/(cli|native-)/.test(name)) return;

  test('passes arethetypeswrong, as an ES module', async () => {
    const { manifest } = await open(name);
    const entrypoints = Object.keys(manifest.exports).filter((path) => manifest.exports[path].types);
    const analysis = await checkPackage(createPackageFromTarballData(readFileSync(file)), { entrypoints });
    if (!analysis.types) throw new Error(`${name} has no types`);
    const forOlderResolvers = (problem: object) =>
      ['node10', 'node16-cjs'].includes(
        Reflect.get(problem, 'resolutionKind') ?? Reflect.get(problem, 'resolutionOption'),
      );
    expect(analysis.problems.filter((problem) => !forOlderResolvers(problem))).toEqual([]);
  });
});

test('@bbmc/native holds no binary, and has an optional package for each platform', async () => {
  const { contents, manifest } = await open('@bbmc/native');
  expect([...contents.keys()].filter((path) => path.endsWith('.node'))).toEqual([]);
  expect(Object.keys(manifest.optionalDependencies)).toEqual(platforms.map(({ id }) => `@bbmc/native-${id}`));
  const musl = (await open('@bbmc/native-linux-arm64-musl')).manifest;
  expect(musl).toMatchObject({ os: ['linux'], cpu: ['arm64'], libc: ['musl'] });
});

test('only a command that is packed for the registry sends new projects there', async () => {
  expect((await open('@bbmc/cli')).manifest.bbmcPublished).toBe(true);
  const local = await readTarball(inject('tarballs')['@bbmc/cli']!);
  expect(new TextDecoder().decode(local.get('package.json'))).not.toContain('bbmcPublished');
});

test("every package has the repository's version", () => {
  expect(new Set(packageFolders().map((folder) => manifestIn(folder).version))).toEqual(new Set([version]));
});

test('npm can read the root package.json, as an install from git needs, and it agrees with the catalog', () => {
  const catalog = readFileSync(`${root}/pnpm-workspace.yaml`, 'utf8').replaceAll('"', '');
  for (const [name, range] of Object.entries(devDependencies as Record<string, string>)) {
    expect(range).toMatch(/^[~^]?\d/);
    if (catalog.includes(` ${name}: `)) expect(catalog).toContain(` ${name}: ${range}\n`);
  }
});

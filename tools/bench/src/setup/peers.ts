// The other bridges and engines. They are no dependency of the workspace: a run installs those that it needs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mavenJars } from '@bbmc/build/maven';
import type { Jdk } from '@bbmc/native';
import { prepared } from './folders.js';
import { classesOf, fixtureClasses } from './java.js';
import { runTool } from './tool.js';

export const VERSIONS = {
  // The binary of 2.8.1 needs a newer glibc than Debian 12 has.
  'java-bridge': '2.8.0',
  java: '0.18.0',
  graal: '25.0.5',
  nashorn: '15.7',
  javet: '5.0.6',
} as const;

const javetSystem = { darwin: 'macos', win32: 'windows' }[process.platform as string] ?? process.platform;
const javetPlatform = `${javetSystem}-${process.arch === 'x64' ? 'x86_64' : process.arch}`;

export const ENGINES = {
  graal: {
    className: 'bbmc.bench.GraalEngine',
    artifacts: ['org.graalvm.polyglot:polyglot', 'org.graalvm.js:js-language'],
    warmUp: 4,
  },
  nashorn: { className: 'bbmc.bench.NashornEngine', artifacts: ['org.openjdk.nashorn:nashorn-core'], warmUp: 2 },
  javet: {
    className: 'bbmc.bench.JavetEngine',
    artifacts: ['com.caoccao.javet:javet', `com.caoccao.javet:javet-v8-${javetPlatform}`],
    warmUp: 1,
  },
} as const;

export type EngineName = keyof typeof ENGINES;
export const ENGINE_NAMES = Object.keys(ENGINES) as EngineName[];

/** The engine's jars and our adapter for it. */
export function engineClasspath(name: EngineName, jdk: Jdk): string[] {
  const jars = once(name, () => mavenJars(ENGINES[name].artifacts.map((artifact) => `${artifact}:${VERSIONS[name]}`)));
  return [classesOf(name, [fixtureClasses(), ...jars], jdk.home), ...jars];
}

/** The folder of an npm package. */
export function npmPeer(name: 'java-bridge' | 'java'): string {
  const install = (folder: string) => {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    runTool('npm', ['install', '--no-audit', '--no-fund', `${name}@${VERSIONS[name]}`], folder);
  };
  const folder = once(name, () => prepared(`npm-${name}`, { key: VERSIONS[name] + process.version }, install));
  return join(folder, 'node_modules', name);
}

const failures = new Map<string, Error>();

/** An install that failed is not tried again in the same run. */
function once<T>(name: string, install: () => T): T {
  try {
    if (!failures.has(name)) return install();
  } catch (error) {
    failures.set(name, new Error(`It could not be installed: ${(error as Error).message}`));
  }
  throw failures.get(name);
}

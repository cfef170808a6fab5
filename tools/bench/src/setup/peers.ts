// The other bridges and engines. They are no dependency of the workspace: a run installs those that it needs.
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { mavenJars } from '@bbmc/build/maven';
import type { Jdk } from '@bbmc/native';
import { prepared, shipped } from './folders.js';
import { classesOf, fixtureClasses } from './java.js';
import { runTool } from './tool.js';

export const VERSIONS = {
  // The binary of 2.8.1 needs a newer glibc than Debian 12 has.
  'java-bridge': '2.8.0',
  java: '0.18.0',
  graal: '25.0.5',
  // Graal's compiler refuses a JDK that is older than itself.
  graalCompiled: '25.0.3',
  nashorn: '15.7',
  javet: '5.0.6',
} as const;

const javetSystem = { darwin: 'macos', win32: 'windows' }[process.platform as string] ?? process.platform;
const javetPlatform = `${javetSystem}-${process.arch === 'x64' ? 'x86_64' : process.arch}`;

interface Engine {
  /** The folder of java/ that has our adapter for it. */
  readonly adapter: string;
  readonly className: string;
  readonly artifacts: readonly string[];
  readonly warmUp: number;
  readonly stalls?: boolean;
  jvmOptions?(): string[];
}

export type EngineName = 'graal' | 'graalCompiled' | 'nashorn' | 'javet';

const graal: Engine = {
  adapter: 'graal',
  className: 'bbmc.bench.GraalEngine',
  artifacts: ['org.graalvm.polyglot:polyglot', 'org.graalvm.js:js-language'],
  warmUp: 4,
};

export const ENGINES: Readonly<Record<EngineName, Engine>> = {
  graal,
  graalCompiled: {
    ...graal,
    artifacts: [...graal.artifacts, 'org.graalvm.truffle:truffle-runtime'],
    warmUp: 2,
    stalls: true,
    jvmOptions: () => [
      '-XX:+UnlockExperimentalVMOptions',
      '-XX:+EnableJVMCI',
      `--upgrade-module-path=${mavenJars([`org.graalvm.compiler:compiler:${VERSIONS.graalCompiled}`]).join(delimiter)}`,
      // Graal is itself Java code. Optimising it would take a core from the others, and make no script faster.
      '-XX:+UnlockDiagnosticVMOptions',
      `-XX:CompilerDirectivesFile=${shipped('java/graal/directives.json')}`,
      // It compiles at once and at its best, and not during another contestant's turn. An interpreter knows neither
      // option, so GraalJS does not start if it is without its compiler after all.
      '-Dpolyglot.engine.AllowExperimentalOptions=true',
      '-Dpolyglot.engine.BackgroundCompilation=false',
      '-Dpolyglot.engine.MultiTier=false',
    ],
  },
  nashorn: {
    adapter: 'nashorn',
    className: 'bbmc.bench.NashornEngine',
    artifacts: ['org.openjdk.nashorn:nashorn-core'],
    warmUp: 4,
  },
  javet: {
    adapter: 'javet',
    className: 'bbmc.bench.JavetEngine',
    artifacts: ['com.caoccao.javet:javet', `com.caoccao.javet:javet-v8-${javetPlatform}`],
    warmUp: 1,
  },
};

export const ENGINE_NAMES = Object.keys(ENGINES) as EngineName[];
/** For groups that cannot spare the seconds that Graal's compiler needs for each workload. */
export const STOCK_ENGINES = ENGINE_NAMES.filter((name) => name !== 'graalCompiled');

/** What a JVM needs to run a contestant inside it. */
export interface InJvm {
  /** An `Engine`. */
  readonly className: string;
  readonly jars?: readonly string[];
  readonly options?: readonly string[];
}

export function installed(name: EngineName, jdk: Jdk): InJvm {
  const { adapter, className, artifacts, jvmOptions } = ENGINES[name];
  const { jars, options } = once(name, () => ({
    jars: mavenJars(artifacts.map((artifact) => `${artifact}:${VERSIONS[name]}`)),
    options: jvmOptions?.(),
  }));
  return { className, jars: [classesOf(adapter, [fixtureClasses(), ...jars], jdk.home, name), ...jars], options };
}

/** The folder of an npm package. */
export function npmBridge(name: 'java-bridge' | 'java'): string {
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

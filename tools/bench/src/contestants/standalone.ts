// The contestants that run without a server.
import { delimiter, dirname, join } from 'node:path';
import type { Jdk } from '@bbmc/native';
import { floorAddon } from '../setup/floor.js';
import { shipped } from '../setup/folders.js';
import { fixtureClasses, JVM_OPTIONS } from '../setup/java.js';
import { ENGINES, type EngineName, type InJvm, installed, npmBridge } from '../setup/peers.js';
import { type Contestant, Name } from './contestant.js';
import { engineProperties, startOn } from './launch.js';
import type { Settings } from './serve.js';
import { Session } from './session.js';

export function bbmc(jdk: Jdk, variant?: 'shared' | 'confined'): Contestant {
  return { name: Name[variant ?? 'bbmc'], start: () => inNode('bbmc', jdk, { variant }) };
}

export function floor(jdk: Jdk): Contestant {
  return { name: Name.floor, start: () => inNode('floor', jdk, { path: floorAddon() }) };
}

export function npmBridges(jdk: Jdk): Contestant[] {
  // node-java is linked to the JVM that it was built with, and only the loader's path can give it another.
  const env = { LD_LIBRARY_PATH: dirname(jdk.library) };
  return [
    {
      name: Name.javaBridge,
      other: Name.javaBridge,
      start: () => inNode('java-bridge', jdk, { path: npmBridge('java-bridge') }),
    },
    {
      name: Name.nodeJava,
      other: Name.nodeJava,
      start: () => inNode('node-java', jdk, { path: npmBridge('java') }, env),
    },
  ];
}

export function engine(jdk: Jdk, name: EngineName): Contestant {
  const { warmUp, stalls } = ENGINES[name];
  return { name: Name[name], other: Name[name], warmUp, stalls, start: () => inJava(jdk, installed(name, jdk)) };
}

export function plainJava(jdk: Jdk): Contestant {
  return { name: Name.java, start: () => inJava(jdk, { className: 'bbmc.bench.PlainJava' }) };
}

export function plainNode(): Contestant {
  const launch = { command: process.execPath, args: [shipped('dist/programs/node.js')] };
  return { name: Name.node, start: async () => new Session(launch) };
}

function inNode(program: string, jdk: Jdk, more: Partial<Settings>, env?: NodeJS.ProcessEnv): Promise<Session> {
  const settings: Settings = {
    javaHome: jdk.home,
    library: jdk.library,
    classpath: [fixtureClasses()],
    options: JVM_OPTIONS,
    ...more,
  };
  const args = [shipped(join('dist/programs', `${program}.js`)), JSON.stringify(settings)];
  return startOn(jdk, { command: process.execPath, args, env });
}

function inJava(jdk: Jdk, { className, jars = [], options = [] }: InJvm): Promise<Session> {
  const classpath = [fixtureClasses(), ...jars].join(delimiter);
  return startOn(jdk, {
    command: jdk.java,
    args: [...JVM_OPTIONS, ...options, ...engineProperties(className), '-cp', classpath, 'bbmc.bench.Serve'],
  });
}

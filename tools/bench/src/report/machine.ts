import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import type { Jdk } from '@bbmc/native';
import { VERSIONS } from '../setup/peers.js';

/** Call it before the run, whose own work would count as load. */
export function describeMachine(jdks: readonly Jdk[]): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  const load = loadavg()[0] as number;
  const busy = load > availableParallelism() ? ', so other work was competing and the times are too high' : '';
  return [
    `- ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${process.arch}.`,
    `- The load average at the start was ${load.toFixed(1)}${busy}.`,
    `- Node ${process.versions.node}. JDK ${jdks.map(describeJdk).join(' and ')}.`,
    `- java-bridge ${VERSIONS['java-bridge']}, node-java ${VERSIONS.java}, GraalJS ${VERSIONS.graal} ` +
      `(compiled, ${VERSIONS.graalCompiled}), Nashorn ${VERSIONS.nashorn}, Javet ${VERSIONS.javet}.`,
  ].join('\n');
}

function describeJdk({ home }: Jdk): string {
  const release = readFileSync(join(home, 'release'), 'utf8');
  const field = (name: string) => new RegExp(`^${name}="(.*)"`, 'm').exec(release)?.[1] ?? 'unknown';
  return `${field('JAVA_VERSION')} (${field('IMPLEMENTOR')})`;
}

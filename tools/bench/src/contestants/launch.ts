import type { Jdk } from '@bbmc/native';
import { shipped } from '../setup/folders.js';
import { type Launch, Session } from './session.js';

/** What `Engine.chosen` reads. */
export function engineProperties(className: string): string[] {
  return [`-Dbench.engine=${className}`, `-Dbench.script=${shipped('dist/embedded.js')}`];
}

/** Starts a contestant, and waits until it has shown that it runs on that JDK. */
export async function startOn(jdk: Jdk, launch: Launch): Promise<Session> {
  const session = new Session(launch);
  const { check: version } = await session.ask('javaVersion');
  if (version === jdk.version) return session;
  await session.stop();
  throw new Error(`It runs on Java ${version} when it is given Java ${jdk.version}.`);
}

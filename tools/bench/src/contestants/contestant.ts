import type { Session } from './session.js';

export interface Contestant {
  readonly name: string;
  /** Which of the other engines it is. One that fails is reported as missing, and any other failure ends the group. */
  readonly other?: string;
  /** How many times the usual warm-up it needs. The JVM must compile an engine before the engine is fast. */
  readonly warmUp?: number;
  /** It stands still while it compiles, which does not count towards its warm-up. */
  readonly stalls?: boolean;
  start(): Promise<Session>;
}

/** Column headings, which limits and the chart also find their figures by. */
export const Name = {
  bbmc: 'bbmc',
  shared: 'bbmc, any thread',
  confined: 'bbmc, one thread',
  floor: 'floor',
  javaBridge: 'java-bridge',
  nodeJava: 'node-java',
  graal: 'GraalJS',
  graalCompiled: 'GraalJS, compiled',
  nashorn: 'Nashorn',
  javet: 'Javet',
  java: 'Java',
  node: 'Node',
} as const;

export const OTHERS = [Name.javaBridge, Name.nodeJava, Name.graal, Name.graalCompiled, Name.nashorn, Name.javet];

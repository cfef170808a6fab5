import type { Session } from './session.js';

export interface Contestant {
  readonly name: string;
  /** A peer that fails is reported as missing. Any other contestant's failure ends the run. */
  readonly peer?: boolean;
  /** How many times the usual warm-up it needs. The JVM must compile an engine before the engine is fast. */
  readonly warmUp?: number;
  start(): Promise<Session>;
}

/** Column headings, which limits and the chart also find their figures by. */
export const Name = {
  bbmc: 'bbmc',
  shared: 'bbmc, shared',
  confined: 'bbmc, confined',
  byBlock: 'bbmc, by block',
  floor: 'floor',
  javaBridge: 'java-bridge',
  nodeJava: 'node-java',
  graal: 'GraalJS',
  nashorn: 'Nashorn',
  javet: 'Javet',
  java: 'Java',
  node: 'Node',
} as const;

export const PEERS = [Name.javaBridge, Name.nodeJava, Name.graal, Name.nashorn, Name.javet];

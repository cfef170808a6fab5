// The classes in java/host, as TypeScript calls them.
import { importClass, type JavaObject } from '@bbmc/general';

export type LogLevel = 'INFO' | 'WARNING' | 'SEVERE';
export type Log = (level: LogLevel, text: string) => void;

/** bbmc.host.Host */
export interface Host extends JavaObject {
  admit(worker: number, realm: JavaObject): Guest;
  exited(worker: number, problem: string | null): void;
  reloadWhenReady(name: string): Preparation;
  log(level: LogLevel, text: string): boolean;
  stop(exitCode: number): void;
  getClass(): { getClassLoader(): JavaObject };
}

/** bbmc.host.workers.Guest */
export interface Guest {
  serve(script: JavaObject): void;
  reach(phase: 'STARTING' | 'RUNNING' | 'STOPPED' | 'BROKEN'): void;
  sampledMillis(running: boolean): number;
  log: Log;
  countError(): void;
  failedToLoad(): void;
}

/** bbmc.host.plugins.EventClasses */
export interface EventClasses {
  bundle(): string;
  loader(): JavaObject;
  lacks(className: string): boolean;
}

/** bbmc.host.plugins.Preparation */
export interface Preparation {
  succeed(worker: number, jar: string, folder: string, version: string): void;
  fail(problem: string): void;
}

/** bbmc.Door, which is on the class path, and so is found only until the realm gets another loader. */
export function door(): { host: Host } {
  return importClass('bbmc.Door') as unknown as { host: Host };
}

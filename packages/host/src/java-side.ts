// The classes in java/, as TypeScript calls them. The build writes their declarations to generated/.
import { importClass } from '@bbmc/general';
import type { JavaClasses } from '@bbmc/general/types';
import type { JavaLangObject } from '@bbmc/java/lang';
import type { Guest as JavaGuest } from '../generated/bbmc.host.guest.js';
import type { Host } from '../generated/bbmc.host.js';
import type {} from '../generated/types.js';

export type { Compilation, Compiler } from '../generated/bbmc.host.eval.js';
export type { GeneratorModules } from '../generated/bbmc.host.generators.js';
export type { Script } from '../generated/bbmc.host.guest.js';
export type { EventClasses, Preparation, Supervisor } from '../generated/bbmc.host.plugins.js';
export type { Host };
export type Realm = Parameters<Host['admit']>[1];

export type HostClassName = Extract<keyof JavaClasses, `bbmc.host.${string}`>;

/** `implement` checks the methods that it is given. This asks for all of an interface's, and for no others. */
export type AllMethodsOf<T> = Record<Exclude<keyof T, keyof JavaLangObject | ` ${string}`>, unknown>;

export type LogLevel = 'INFO' | 'WARNING' | 'SEVERE';
export type Log = (level: LogLevel, text: string) => void;

/** With the strings that Java would refuse ruled out. */
export interface Guest extends Omit<JavaGuest, 'reach' | 'log'> {
  reach(phase: Extract<keyof typeof JavaGuest.Phase, Uppercase<string>>): void;
  log: Log;
}

/** Unlike `importClass`, it takes no name that has no declaration. */
export function hostClass<Name extends HostClassName>(name: Name): JavaClasses[Name] {
  return importClass(name);
}

/** bbmc.Door, which is on the class path, and so is found only until the realm gets another loader. */
export function door(): { host: Host } {
  // The door cannot name the host's class, which another loader has.
  return importClass('bbmc.Door') as { host: JavaClasses['bbmc.Door']['host'] } as { host: Host };
}

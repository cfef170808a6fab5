import { readFileSync } from 'node:fs';

/** What a JVM that is about to be replaced says of its own start. Handover.java writes it. */
export interface Handover {
  readonly javaHome: string;
  /** As the JVM took them: argument files are expanded, and those of the environment are among them. */
  readonly options: string[];
  /** The command line as it was typed, where the system tells it. */
  readonly words: string[];
  readonly ignoredSignals: string[];
  /** The folders of bbmc and Node in the cache. */
  readonly inUse: string[];
  /** Lines that the server had read from its console. */
  readonly input: string[];
  /** Whether that JVM waits for this process, and can go on by itself. */
  readonly hasParent: boolean;
  /** From the launcher: the jar that it stands in for. */
  readonly serverJar: string | undefined;
  readonly arguments: string[];
  /** From a plugin: the jar or main class and its arguments, joined by spaces, which is all that Java keeps. */
  readonly command: string;
  readonly classPath: string;
}

export function readHandover(file: string): Handover {
  const records = readFileSync(file, 'utf8').split('\0');
  const all = (key: string) =>
    records.filter((record) => record.startsWith(`${key}=`)).map((record) => record.slice(key.length + 1));
  return {
    javaHome: all('javaHome')[0] ?? '',
    options: all('option'),
    words: all('word'),
    ignoredSignals: all('ignoredSignal'),
    inUse: all('inUse'),
    input: all('input'),
    hasParent: all('hasParent').length > 0,
    serverJar: all('serverJar')[0],
    arguments: all('argument'),
    command: all('command')[0] ?? '',
    classPath: all('classPath')[0] ?? '',
  };
}

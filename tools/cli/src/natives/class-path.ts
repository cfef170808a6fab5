import { existsSync, readdirSync, statSync } from 'node:fs';
import { delimiter } from 'node:path';

/** The JVM option for a class path as `java` reads it: `lib/*` is every jar in `lib`, and a missing entry is no error. */
export function classPathOption(given: string | undefined): string {
  const entries = (given ?? process.env.CLASSPATH ?? '').split(delimiter).flatMap((entry) => {
    const folder = /^(|.*[\\/])\*$/s.exec(entry)?.[1];
    if (folder === undefined || existsSync(entry)) return entry;
    const isFolder = statSync(folder || '.', { throwIfNoEntry: false })?.isDirectory();
    const jars = isFolder ? readdirSync(folder || '.').filter((name) => /\.(jar|JAR)$/.test(name)) : [];
    return jars.length > 0 ? jars.sort().map((name) => folder + name) : entry;
  });
  return `-Djava.class.path=${entries.join(delimiter)}`;
}

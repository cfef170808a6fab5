import { compileJava, installedJdks } from '@bbmc/build/jdk';
import { findJdk, type Jdk } from '@bbmc/native';
import { prepared, shipped } from './folders.js';

/** For every JVM of the benchmark. */
export const JVM_OPTIONS = ['-Xms512m', '-Xmx2g', '-XX:+UseG1GC'];

/** The installed JDKs, oldest first. */
export function jdks(): Jdk[] {
  return installedJdks().map(({ home }) => findJdk({ home }));
}

/** Compiles a folder of java/. Each `target` keeps classes of its own. */
export function classesOf(name: string, classpath: string[] = [], home?: string, target = name): string {
  const sources = [shipped(`java/${name}`)];
  return prepared(`classes-${target}`, { key: classpath.join(), sources }, (out) =>
    // The other engines' jars are not ours to lint.
    compileJava({ sources, out, classpath, home, lint: 'all,-path,-classfile' }),
  );
}

export function fixtureClasses(): string {
  return classesOf('fixture');
}

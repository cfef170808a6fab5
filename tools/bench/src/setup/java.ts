import { compileJava, installedJdks } from '@bbmc/build/jdk';
import { findJdk, type Jdk } from '@bbmc/native';
import { prepared, shipped } from './folders.js';

/**
 * For every JVM of the benchmark. The first use of a page of memory can cost more than the work that is timed, and most of
 * all for the fastest contestant. So new objects go to a space of a fixed size, which is touched at the start.
 */
export const JVM_OPTIONS = ['-Xms512m', '-Xmx2g', '-Xmn256m', '-XX:+AlwaysPreTouch', '-XX:+UseG1GC'];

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

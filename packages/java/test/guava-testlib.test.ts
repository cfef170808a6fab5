import { compileJava } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';
import { implement, importClass, startJvm } from '@bbmc/general';
import { JavaCollections, JavaLinkedHashMap, JavaMap } from '@bbmc/java/util';
import { expect, test } from 'vitest';

const jars = mavenJars(['com.google.guava:guava-testlib:33.3.1-jre']);
compileJava({ sources: ['test/fixtures/testlib'], out: '.cache/testlib', classpath: jars, lint: '-classfile' });
startJvm({ classpath: ['.cache/testlib', ...jars] });

const methods = `clear compute computeIfAbsent computeIfPresent containsKey containsValue entrySet equals forEach get
  getOrDefault hashCode isEmpty keySet merge put putAll putIfAbsent remove replace replaceAll size toString values`.split(
  /\s+/,
);

/** Runs the suite on maps whose every method is a TypeScript function. */
function runSuite(mistakes: Record<string, () => unknown> = {}) {
  const called = new Set<string>();
  const result = (importClass('MapSuite') as any).run(() => {
    const inner: any = new JavaLinkedHashMap();
    const forward =
      (name: string) =>
      (...args: unknown[]) =>
        called.add(name) && inner[name](...args);
    return implement(JavaMap, { ...Object.fromEntries(methods.map((name) => [name, forward(name)])), ...mistakes });
  });
  const problems = [...JavaCollections.list(result.errors()), ...JavaCollections.list(result.failures())].map(
    (failure: any) => `${failure.failedTest()}: ${failure.trace()}`,
  );
  return { cases: result.runCount(), problems, called };
}

test("a map that is written in TypeScript passes Guava's Map suite", () => {
  const { cases, problems, called } = runSuite();
  expect(problems.slice(0, 3)).toEqual([]);
  expect(cases).toBe(1035);
  expect([...called].sort()).toEqual(methods);
});

test('the suite notices a map that is wrong', () => {
  expect(runSuite({ containsValue: () => false }).problems.join()).toContain('MapContainsValueTester');
});

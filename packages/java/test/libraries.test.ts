import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { generateTypes } from '@bbmc/bindgen';
import { mavenJars } from '@bbmc/build/maven';
import { compilers, scratchProject, typeErrors } from '@bbmc/build/typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';

const project = scratchProject({
  'usage.ts': `
    import { importClass } from '@bbmc/general';
    import { JavaArrayList, type JavaList } from '@bbmc/java/util';
    import { HashMultimap, ImmutableList, Lists } from './guava/com.google.common.collect.js';
    import { Term } from './lucene/org.apache.lucene.index.js';
    import { BooleanClause, BooleanQuery, TermQuery } from './lucene/org.apache.lucene.search.js';

    export const names: JavaList<string> = ImmutableList.of('a', 'b');
    export const lengths: number[] = [...Lists.transform(new JavaArrayList(['abc']), (name) => name.length)];
    export const joined: string = importClass('com.google.common.base.Joiner').on(', ').join(names);
    const multimap = HashMultimap.create<string, number>();
    // @ts-expect-error
    multimap.put('a', 'b');

    const builder = new BooleanQuery.Builder().add(new TermQuery(new Term('title', 'java')), BooleanClause.Occur.MUST);
    // @ts-expect-error
    builder.add(new Term('title', 'java'), BooleanClause.Occur.MUST);`,
});

beforeAll(() => {
  const libraries = [createRequire(import.meta.url).resolve('@bbmc/java/internal/library.json')];
  const jars = { guava: 'com.google.guava:guava:33.3.1-jre', lucene: 'org.apache.lucene:lucene-core:9.12.1' };
  for (const [name, coordinates] of Object.entries(jars)) {
    const [jar, ...classpath] = mavenJars([coordinates]);
    const { classes, missing } = generateTypes({
      inputs: [jar!],
      classpath,
      libraries,
      out: join(project.folder, name),
    });
    expect([classes > 400, missing]).toEqual([true, []]);
  }
});
afterAll(project.remove);

test.each(compilers)(
  'the declarations of the JDK, Guava and Lucene compile under TypeScript %s',
  async (_, compiler) => {
    const folders = ['usage.ts', 'guava/types.d.ts', 'lucene/types.d.ts'].map((path) => join(project.folder, path));
    expect(await typeErrors(compiler, [...folders, 'generated', 'test/types.test-d.ts'])).toBe('');
  },
);

test("a jar from Maven's repository links to its Javadoc", () => {
  expect(readFileSync(join(project.folder, 'guava/declarations/_com.google.common.base.d.ts'), 'utf8')).toContain(
    '@see https://javadoc.io/doc/com.google.guava/guava/33.3.1-jre/com/google/common/base/Joiner.html#on(char)',
  );
}, 600_000);

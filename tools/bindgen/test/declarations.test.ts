import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateTypes } from '@bbmc/bindgen';
import { compileJava } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';
import { compilers, scratchProject, typeErrors } from '@bbmc/build/typescript';
import { startJvm } from '@bbmc/general';
import { afterAll, beforeAll, expect, test } from 'vitest';

const project = scratchProject({ 'usage.ts': readFileSync('test/fixtures/zoo-usage.ts') });
const path = (...parts: string[]) => join(project.folder, ...parts);
const zoo = (out: string) => readFileSync(path(out, 'declarations/_zoo.d.ts'), 'utf8');
const inputs = [path('classes')];

beforeAll(() => {
  const classpath = mavenJars([
    'org.jetbrains:annotations:26.0.2',
    'org.jspecify:jspecify:1.0.0',
    'org.checkerframework:checker-qual:3.49.2',
    'com.google.code.findbugs:jsr305:3.0.2',
  ]);
  compileJava({ sources: ['test/fixtures/zoo'], out: path('classes'), classpath, lint: '-dep-ann,-auxiliaryclass' });
  generateTypes({ inputs, out: path('types'), javadocUrl: 'https://example.com/docs' });
});
afterAll(project.remove);

test.each(compilers)(
  'under TypeScript %s, right uses compile and wrong ones do not',
  async (_, compiler) => {
    expect(await typeErrors(compiler, [path('usage.ts'), path('types')])).toBe('');
  },
  600_000,
);

test('the generated modules export the real classes, under the names that the types give', async () => {
  startJvm({ classpath: inputs });
  const { Animal, Awkward, Cage, Diet, Dog } = await import(path('types/zoo.js'));
  const dog = new Dog();
  expect([dog.feed(dog), dog.feed('bone'), dog.feed('a', 'b', 'c'), Animal.MAX_LEGS]).toEqual([true, 'bone', 3, 750]);
  expect([new Cage().area(), new Dog.Builder().bones()]).toEqual([2.5, 1]);
  expect(new Dog.Tail(dog, 3)).toBeInstanceOf(Dog.Tail);
  expect(Diet.HAY).toBe('hay');
  const awkward = new Awkward();
  expect([awkward.size(), awkward.size$, awkward.constructor$(), awkward.then$()]).toEqual([2, 1, 'made', 'later']);
  expect([Awkward.name(), Awkward.className$, Awkward.prototype$]).toEqual(['named', 'mine', 'also mine']);
  Cage.label({ dogs: 1 }, ['a']);
  expect(await Cage.later(Promise.resolve(1))).toBe('1');
});

test('members have their parameter names, their deprecation and a link to their Javadoc', () => {
  expect(zoo('types')).toContain('abstract speak(times: int): string;');
  expect(zoo('types')).toContain(
    '@see https://example.com/docs/zoo/Animal.html#feed(java.lang.String,java.lang.String...)',
  );
  expect(zoo('types')).toMatch(/@deprecated For removal\.\n.*#tame\(\)\n.*\n {2}tame\(\): void;/);
  expect(readFileSync(path('types/declarations/_java.util.d.ts'), 'utf8')).toMatch(
    /@see https:\/\/docs\.oracle\.com\/en\/java\/javase\/\d+\/docs\/api\/java\.base\/java\/util\/List\.html#add\(E\)/,
  );
});

test('a string constant stays inside its comment', () => {
  expect(zoo('types')).toContain('Value: `"*\\u002f export const escaped = 1; /* \\u0040deprecated"`');
});

test('the same classes give the same files', () => {
  generateTypes({ inputs, out: path('again'), javadocUrl: 'https://example.com/docs' });
  const contents = (out: string) =>
    readdirSync(path(out), { recursive: true, encoding: 'utf8' })
      .filter((file) => file !== 'declarations')
      .map((file) => [file, readFileSync(path(out, file), 'utf8')]);
  expect(contents('again')).toEqual(contents('types'));
});

test('sources put their Javadoc in the hover text, and keep the output out of git', () => {
  generateTypes({ inputs, out: path('documented'), sources: ['test/fixtures/zoo'] });
  expect(zoo('documented')).toContain(' * Something that **lives** in a `Cage`.\n');
  const speak =
    ' * Makes a sound, such as `List<String>`.\n   * @param times how often\n   * @return the sound\n   */\n';
  expect(zoo('documented')).toContain(`${speak}  abstract speak(`);
  expect(zoo('documented')).toContain(`${speak}  speak(`);
  expect(readFileSync(path('documented/.gitignore'), 'utf8')).toBe('*\n');
  expect(zoo('types')).not.toContain('Makes a sound');
  expect(existsSync(path('types/.gitignore'))).toBe(false);
});

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateTypes } from '@bbmc/bindgen';
import { readTypes, Sources } from '@bbmc/bindgen/internal';
import { installedJdks, jdkHome, packJar } from '@bbmc/build/jdk';
import { typeErrors } from '@bbmc/build/typescript';
import { expect, test } from 'vitest';
import { projectWith } from './project.js';

const greeter = 'package a; public class Greeter { public String greet(String name) { return name; } }';
const methodsOf = (input: string, name = 'a.Greeter') =>
  readTypes([input])
    .get(name)
    ?.methods.map((method) => method.name);

function greeterJar() {
  const project = projectWith({ 'src/Greeter.java': greeter });
  const [classes, jar] = [project.compile('src'), project.path('greeter.jar')];
  packJar({ classes, jar });
  return { project, classes, jar };
}

test('the classes that are read are never run', () => {
  const project = projectWith();
  const marker = JSON.stringify(project.path('ran'));
  project.write({
    'src/Loud.java': `public class Loud { static { new java.io.File(${marker}).mkdir(); } public static void main(String[] a) {} }`,
  });
  const classes = project.compile('src');
  expect(generateTypes({ inputs: [classes], out: project.path('types') }).classes).toBe(1);
  expect(existsSync(project.path('ran'))).toBe(false);
  execFileSync(join(jdkHome(), 'bin', 'java'), ['-cp', classes, 'Loud'], {
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  expect(existsSync(project.path('ran'))).toBe(true);
});

test('class files from Java 8 to the newest installed JDK are read', () => {
  const project = projectWith({
    'old/Greeter.java': greeter,
    'new/Shape.java': 'package a; public sealed interface Shape { record Circle(double radius) implements Shape {} }',
  });
  const { home, version } = installedJdks().at(-1)!;
  expect(methodsOf(project.compile('old', { release: 8 }))).toEqual(['<init>', 'greet']);
  const classes = project.compile('new', { release: version, home });
  expect(readTypes([classes]).get('a.Shape')?.sealed).toBe(true);
  expect(methodsOf(classes, 'a.Shape$Circle')).toContain('radius');
});

test('a multi-release jar gives the classes that this JDK would load', () => {
  const project = projectWith({
    'base/Greeter.java': greeter,
    'v11/Greeter.java': greeter.replace('greet(', 'greetOn11('),
    'v99/Greeter.java': greeter.replace('greet(', 'greetOn99('),
  });
  const classOf = (folder: string) => readFileSync(join(project.compile(folder, { release: 8 }), 'a/Greeter.class'));
  project.write({
    'jar/a/Greeter.class': classOf('base'),
    'jar/META-INF/versions/11/a/Greeter.class': classOf('v11'),
    'jar/META-INF/versions/99/a/Greeter.class': classOf('v99'),
    'jar/META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\nMulti-Release: true\n',
  });
  // With no manifest of its own making, the tool packs the files without comparing the versions.
  execFileSync(join(jdkHome(), 'bin', 'jar'), ['-cMf', 'multi.jar', '-C', 'jar', '.'], { cwd: project.folder });
  expect(methodsOf(project.path('multi.jar'))).toEqual(['<init>', 'greetOn11']);
});

test('a class whose dependencies are missing is typed as far as it can be, and fully with a class path', async () => {
  const project = projectWith({
    'lib/Base.java': 'package lib; public class Base<T> { public T value() { return null; } }',
    'app/App.java':
      'package app; public class App extends lib.Base<String> { public lib.Base<?> wrap(lib.Base<String> base) { return base; } }',
    'alone.ts': `import { App } from './alone/app.js';
      new App().wrap(new App().wrap(new App()));
      // @ts-expect-error
      new App().wrap('text');`,
  });
  const lib = project.compile('lib');
  const inputs = [project.compile('app', { classpath: [lib] })];
  expect(generateTypes({ inputs, out: project.path('alone') }).missing).toEqual(['lib.Base']);
  expect(await typeErrors('typescript', [project.path('alone.ts')])).toBe('');

  expect(generateTypes({ inputs, classpath: [lib], out: project.path('whole') }).missing).toEqual([]);
  project.write({ 'whole.ts': "import { App } from './whole/app.js'; new App().value().toUpperCase();" });
  expect(await typeErrors('typescript', [project.path('whole.ts')])).toBe('');
});

test('a JDK module is read by its name, without the packages that it keeps to itself', () => {
  const project = projectWith();
  generateTypes({ inputs: ['java.logging'], out: project.folder });
  expect(readFileSync(project.path('java.util.logging.js'), 'utf8')).toContain("'java.util.logging.Logger'");
  expect(existsSync(project.path('sun.util.logging.internal.js'))).toBe(false);
});

test('names that no Java source could have stay text', async () => {
  const project = projectWith({
    'src/Odd.java': `package pppppppp; public class Odd<TTTTTTTT> { public int ffffffff; public static class CCCCCCCC {}
      public CCCCCCCC mmmmmmmm(TTTTTTTT aaaaaaaa) { return null; } }`,
  });
  const classes = project.compile('src');
  const names = { p: "p'`${1}*", T: 'T, U = 1', f: '\'\n*\\"é ', C: "C {} '\\\n", m: "m(): ' *", a: 'a: 1) {}' };
  for (const file of ['Odd.class', 'Odd$CCCCCCCC.class']) {
    let bytes = readFileSync(join(classes, 'pppppppp', file), 'latin1');
    for (const [letter, name] of Object.entries(names)) {
      bytes = bytes.replace(new RegExp(`${letter}{8}(?!${letter})`, 'g'), () => Buffer.from(name).toString('latin1'));
    }
    writeFileSync(join(classes, 'pppppppp', file), bytes, 'latin1');
  }
  expect(generateTypes({ inputs: [classes], out: project.path('types') }).classes).toBe(2);
  const member = (name: string) => `[${JSON.stringify(name)}]`;
  project.write({
    'use.ts': `import { Odd } from './types/p____1__.js'; new Odd<1>()${member(names.m)}(1); new Odd()${member(names.f)}.toFixed();`,
  });
  expect(await typeErrors('typescript', [project.path('use.ts')])).toBe('');
  const exported = await import(project.path('types/p____1__.js'));
  expect(Object.entries<any>(exported).map(([name, { className }]) => [name, className])).toEqual([
    ['Odd', `${names.p}.Odd`],
  ]);
});

test('a damaged input is named, with what is wrong', () => {
  const { project, classes, jar } = greeterJar();
  const read = (input: string) => () => generateTypes({ inputs: [input], out: project.path('types') });
  truncateSync(jar, 200);
  expect(read(jar)).toThrow(`Cannot read ${jar}: it is damaged, or is not a jar`);
  truncateSync(join(classes, 'a/Greeter.class'), 100);
  expect(read(classes)).toThrow(`Cannot read "a/Greeter.class" in ${classes}: it is damaged.`);
  expect(read(project.path('src'))).toThrow('it holds no public class');
  expect(read('nothing.jar')).toThrow('Cannot read nothing.jar: there is no such file or folder.');
  expect(read('java.nothing')).toThrow('this JDK has no module of that name');
  expect(existsSync(project.path('types'))).toBe(false);
});

test('an input over a limit is refused', () => {
  const { project, classes, jar } = greeterJar();
  const bytes = readFileSync(jar);
  // The size that the central directory declares for the last entry, which is the class.
  bytes.writeUInt32LE(2 ** 30 + 1, bytes.lastIndexOf('PK\x01\x02') + 24);
  project.write({ 'bomb.jar': bytes });
  expect(() => readTypes([project.path('bomb.jar')])).toThrow('bomb.jar: unpacked, it is over the limit of 1024 MB.');
  truncateSync(jar, 2 ** 30 + 1);
  expect(() => readTypes([jar])).toThrow('greeter.jar: it is over the limit of 1024 MB.');
  truncateSync(join(classes, 'a/Greeter.class'), 2 ** 24 + 1);
  expect(() => readTypes([classes])).toThrow('it is over the limit of 16 MB for one file.');
});

test('a second run replaces its own files and no others', () => {
  const { project, jar } = greeterJar();
  project.write({
    'other/Other.java': 'package b; public class Other {}',
    'types/mine.ts': 'mine',
    'taken/a.js': 'mine',
  });
  generateTypes({ inputs: [jar], out: project.path('types') });
  generateTypes({ inputs: [project.compile('other')], out: project.path('types') });
  expect(['a.js', 'b.js', 'mine.ts'].filter((file) => existsSync(project.path('types', file)))).toEqual([
    'b.js',
    'mine.ts',
  ]);
  expect(() => generateTypes({ inputs: [jar], out: project.path('taken') })).toThrow(
    'it holds a.js, which bbmc did not write',
  );
  expect(readFileSync(project.path('taken/a.js'), 'utf8')).toBe('mine');
});

test('sources read the same however they were saved', () => {
  const text = 'package a;\n/** Café. */\npublic class Greeter {}\n';
  const saved = {
    bom: `\uFEFF${text}`,
    crlf: text.replaceAll('\n', '\r\n'),
    latin1: Buffer.from(text, 'latin1'),
    utf16: Buffer.from(`\uFEFF${text}`, 'utf16le'),
  };
  const project = projectWith(
    Object.fromEntries(Object.entries(saved).map(([name, bytes]) => [`${name}/Greeter.java`, bytes])),
  );
  const comments = Object.keys(saved).map((name) =>
    new Sources([project.path(name)]).elementOf({ name: 'a.Greeter' } as any)?.comment?.trim(),
  );
  expect(comments).toEqual(Array(4).fill('Café.'));
});

test('an input that gives no declaration is reported', () => {
  const { project, classes, jar } = greeterJar();
  project.write({ 'hidden/Hidden.java': 'package b; class Hidden {}' });
  const hidden = project.compile('hidden');
  const { skipped } = generateTypes({ inputs: [jar, hidden, classes], out: project.path('types') });
  expect(skipped).toEqual(
    [hidden, classes].map((input) => ({ input, reason: expect.stringContaining('no public class') })),
  );
});

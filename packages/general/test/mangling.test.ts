import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import { importClass, registerNativeLibrary } from '@bbmc/general';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { demangle, mangle, symbolsOf } from '../src/natives/mangling.js';
import { env, java } from './jvm.js';
import { temporaryFolder } from './program.js';

const seed = 20_261_221;

/** Rich in what escapes are made of. No keyword can be spelled with these. */
const identifier = (letters: string[]) =>
  fc
    .tuple(fc.constantFrom(...letters), fc.array(fc.constantFrom(...letters, ...'01239'), { maxLength: 4 }))
    .map(([first, rest]) => first + rest.join(''))
    .filter((name) => name !== '_');
const anyName = identifier([...'aILZ___$é名𝒳']);
// These become the names of files, which not every disk keeps as they are.
const fileName = identifier([...'alz___$']);

const primitives = { Z: 'boolean', B: 'byte', C: 'char', S: 'short', I: 'int', J: 'long', F: 'float', D: 'double' };
const types = fc
  .tuple(
    fc.constantFrom(
      ...Object.entries(primitives),
      ['Ljava/lang/String;', 'String'],
      ['Ljava/util/Map$Entry;', 'java.util.Map.Entry'],
    ),
    fc.nat(2),
  )
  .map(([[descriptor, source], depth]) => ({
    descriptor: '['.repeat(depth) + descriptor,
    source: source + '[]'.repeat(depth),
  }));

test('a name comes back from its mangled form', () => {
  const parameters = fc.array(
    fc.oneof(
      types.map((type) => type.descriptor),
      anyName.map((name) => `L${name}/${name};`),
    ),
  );
  fc.assert(
    fc.property(
      fc.array(anyName, { minLength: 1, maxLength: 3 }),
      anyName,
      fc.option(parameters),
      (path, method, list) => {
        const name = { className: path.join('.'), method, ...(list && { parameters: list.join('') }) };
        expect(mangle(name)).toMatch(/^Java_[A-Za-z0-9_]+$/);
        expect(demangle(mangle(name))).toEqual(name);
      },
    ),
    { seed, numRuns: 2000 },
  );
});

test.each([
  'Java_',
  'Java_A',
  'Java_A_',
  'Java__m',
  'Java_A_m_0',
  'Java_A_m_000E9',
  'Java_A_m_00061',
  'Java_A$B_m',
  'Java_A_é',
])('%s is not a JNI name', (symbol) => {
  expect(demangle(symbol)).toBeUndefined();
});

test('names are those that javac -h writes, and methods link by them', () => {
  const signatures = fc.uniqueArray(fc.array(types, { maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
    selector: (list) => JSON.stringify(list),
  });
  const methods = fc.uniqueArray(fc.tuple(anyName, signatures), {
    minLength: 1,
    maxLength: 4,
    selector: ([name]) => name,
  });
  const classes = fc.sample(
    fc.record({ pkg: fileName, outer: fileName, inner: fc.option(fileName, { freq: 2 }), methods }),
    { seed, numRuns: 60 },
  );

  const folder = temporaryFolder();
  const expected = classes.flatMap(({ pkg, outer, inner, methods }, index) => {
    const className = `p${index}.${pkg}.${outer}X${inner === null ? '' : `$${inner}`}`;
    const declared = methods.flatMap(([name, overloads]) =>
      overloads.map((list) => {
        const descriptor = `(${list.map((type) => type.descriptor).join('')})Ljava/lang/String;`;
        const symbol = symbolsOf(className, name, descriptor)[overloads.length > 1 ? 'long' : 'short'];
        const source = `static native String ${name}(${list.map((type, at) => `${type.source} a${at}`).join()});`;
        const args = list.map(
          (type) => ({ Z: false, C: 'c' })[type.descriptor] ?? (type.descriptor.length > 1 ? null : 0),
        );
        return { className, name, descriptor, symbol, source, args };
      }),
    );
    const body = declared.map((method) => method.source).join('\n');
    const members = inner === null ? body : `static class ${inner} { ${body} }`;
    writeFileSync(join(folder, `${index}.java`), `package p${index}.${pkg}; class ${outer}X { ${members} }`);
    return declared;
  });
  const flags = [
    '-J-XX:TieredStopAtLevel=1',
    '--release',
    '17',
    '-encoding',
    'UTF-8',
    '-h',
    'headers',
    '-d',
    'classes',
  ];
  execFileSync(join(jdkHome(), 'bin', 'javac'), [...flags, ...readdirSync(folder)], { cwd: folder });
  const written = readdirSync(join(folder, 'headers')).flatMap(
    (header) => readFileSync(join(folder, 'headers', header), 'utf8').match(/(?<=JNICALL )\S+/g) ?? [],
  );
  expect(written.length).toBeGreaterThan(200);
  expect(expected.map(({ symbol }) => symbol).sort()).toEqual(written.sort());

  registerNativeLibrary('generated', Object.fromEntries(written.map((symbol) => [symbol, () => symbol])));
  const loader = new (java('net.URLClassLoader'))([new (java('io.File'))(join(folder, 'classes')).toURI().toURL()]);
  for (const { className, name, descriptor, symbol, args } of expected) {
    expect(env.callStaticMethod(importClass(loader.loadClass(className)), name, descriptor, args)).toBe(symbol);
  }
});

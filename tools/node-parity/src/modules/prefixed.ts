// The modules that exist only under `node:`. Their types are newer than those of the oldest Node.
import { writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { type Probes, scratch } from '../probe.js';

const builtin = (name: string) => createRequire(process.execPath)(`node:${name}`);

const all: Probes = {
  'ffi: a C function calls back': () => {
    const { dlopen, getInt8, suffix } = builtin('ffi');
    const library = { so: 'libc.so.6', dylib: 'libSystem.dylib', dll: 'ucrtbase.dll' }[suffix as string];
    const qsort = { arguments: ['buffer', 'uint64', 'uint64', 'pointer'], return: 'void' };
    const { lib, functions } = dlopen(library, { qsort });
    const order = { arguments: ['pointer', 'pointer'], return: 'int32' };
    const compare = lib.registerCallback(order, (a: bigint, b: bigint) => getInt8(a) - getInt8(b));
    const bytes = Buffer.of(3, 1, 2);
    functions.qsort(bytes, 3n, 1n, compare);
    lib.close();
    return [...bytes];
  },
  'sea: this is no single executable': () => builtin('sea').isSea(),
  'sqlite: a query calls a function, and a backup runs in the thread pool': async () => {
    const { DatabaseSync, backup } = builtin('sqlite');
    const database = new DatabaseSync(':memory:');
    database.function('twice', (value: number) => value * 2);
    database.exec('CREATE TABLE numbers AS SELECT twice(21) AS value');
    const file = join(scratch(), 'backup.db');
    await backup(database, file);
    return new DatabaseSync(file).prepare('SELECT * FROM numbers').all();
  },
  'test: a file of tests is run, and a method is mocked': async () => {
    const { mock, run } = builtin('test');
    const file = join(scratch(), 'one.test.cjs');
    writeFileSync(file, `require('node:test')('passes', () => {});`);
    const object = { value: () => 'real' };
    mock.method(object, 'value', () => 'mocked');
    for await (const { type, data } of run({ files: [file] }))
      if (type === 'test:pass') return [data.name, object.value()];
  },
  'test/reporters: a result is reported': () =>
    text(builtin('test/reporters').dot(Readable.from([{ type: 'test:pass', data: {} }]))),
};

export const prefixed: Probes = Object.fromEntries(
  Object.entries(all).filter(([name]) => isBuiltin(`node:${name.split(':')[0]}`)),
);

import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { compileJava, jdkHome } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';
import { beforeAll, expect, test } from 'vitest';

const bin = join(dirname(createRequire(import.meta.url).resolve('@bbmc/cli/package.json')), 'bin', 'bbmc.js');
const classes = '.cache/classes';

beforeAll(() => {
  compileJava({ sources: ['hello', 'strings', 'bytes', 'int-array', 'matrix', 'fields', 'throwing'], out: classes });
});

function bbmc(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { encoding: 'utf8' });
  expect(stderr).toBe('');
  return { status, lines: stdout.trimEnd().split(/\r?\n/) };
}

function run(module: string, main: string, args: string[] = [], classpath = [classes]) {
  const options = ['-Xcheck:jni', '-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8'];
  return bbmc('java', '--natives', module, ...options, '-cp', classpath.join(delimiter), main, ...args);
}

test('hello prints from TypeScript', () => {
  expect(run('hello/hello.ts', 'Hello')).toEqual({ status: 0, lines: ['Hello from TypeScript!'] });
});

test('strings and string arrays cross both ways', () => {
  expect(run('strings/strings.ts', 'Strings', ['zebra', 'item10', 'Äpfel', 'item9'])).toEqual({
    status: 0,
    lines: ['Hello, Zoë 🌍!', 'Äpfel item9 item10 zebra'],
  });
});

test('a Buffer is returned as a byte array', () => {
  const digest = createHash('sha256').update('café').digest('hex');
  expect(run('bytes/digest.ts', 'Digest', ['café'])).toEqual({ status: 0, lines: [digest] });
});

test('an int array is doubled into a new one, and in place', () => {
  expect(run('int-array/doubling.ts', 'Doubling')).toEqual({
    status: 0,
    lines: ['[2, -4, 6] from [1, -2, 3]', 'in place: [2, -4, 6]'],
  });
});

test('two matrices are multiplied', () => {
  expect(run('matrix/matrix.ts', 'Matrix')).toEqual({ status: 0, lines: ['[[58.0, 65.5], [139.0, 157.0]]'] });
});

test('a private field is set, and a private method is called back', () => {
  expect(run('fields/account.ts', 'Account')).toEqual({
    status: 0,
    lines: ['The balance is 9007199254741093 after a deposit'],
  });
});

test('Java catches a checked exception, and its exit code is passed on', () => {
  expect(run('throwing/links.ts', 'Links', ['file:///a/../b', 'nonsense'])).toEqual({
    status: 3,
    lines: ['/b', 'Java caught: "nonsense" is not a URL'],
  });
});

test("Kotlin's external functions run, in a class and in its companion object", { timeout: 600_000 }, () => {
  const compiler = mavenJars(['org.jetbrains.kotlin:kotlin-compiler-embeddable:2.2.20']);
  const stdlib = compiler.filter((jar) => /kotlin-stdlib-[\d.]+\.jar$/.test(jar));
  const out = '.cache/kotlin';
  execFileSync(join(jdkHome(), 'bin', 'java'), [
    ...['-XX:TieredStopAtLevel=1', '-cp', compiler.join(delimiter), 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'],
    ...['-no-stdlib', '-no-reflect', '-cp', ...stdlib, '-d', out, 'kotlin/Greeter.kt'],
  ]);
  expect(run('kotlin/greeter.ts', 'com.example.GreeterKt', ['Ann'], [out, ...stdlib])).toEqual({
    status: 0,
    lines: ['Hello Hello Ann', '42', 'node'],
  });

  const { lines } = bbmc('natives', 'com.example.Greeter', '-cp', out, '--out', '-');
  expect(lines.join().match(/Java_\w+/g)).toEqual([
    'Java_com_example_Greeter_greet',
    'Java_com_example_Greeter_runtime',
    'Java_com_example_Greeter_00024Companion_add',
  ]);
});

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileJava, jdkHome } from '@bbmc/build/jdk';
import { afterAll, expect, test } from 'vitest';
import { splitArgumentFile } from '../src/launch/argument-file.js';
import { optionsFromEnvironment, parseJavaArguments } from '../src/launch/java-arguments.js';

const folder = mkdtempSync(join(tmpdir(), 'bbmc-'));
afterAll(() => rmSync(folder, { recursive: true }));
const fileWith = (content: string | Uint8Array, name = 'args') => {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
};
const parse = (line: string) => parseJavaArguments(line.split(' '));

test("JVM options are told from the server's arguments wherever they stand", () => {
  expect(parse('-Xms1G paper.jar -Xmx4G --add-opens java.base/java.lang=ALL-UNNAMED nogui -p 25570 -Da=b')).toEqual({
    jar: 'paper.jar',
    jvmOptions: ['-Xms1G', '-Xmx4G', '--add-opens=java.base/java.lang=ALL-UNNAMED', '-Da=b'],
    args: ['nogui', '-p', '25570'],
  });
});

test('after -jar FILE or --, everything is for the server', () => {
  expect(parse('-server -cp x -jar -Xmx1G paper.jar -Da=b @c')).toEqual({
    jar: 'paper.jar',
    jvmOptions: ['-Xmx1G'],
    args: ['-Da=b', '@c'],
  });
  expect(parse('paper.jar -- -Da=b @c')).toEqual({ jar: 'paper.jar', jvmOptions: [], args: ['-Da=b', '@c'] });
});

test('an argument file splits as it does for the java command', () => {
  fileWith(
    'public class Echo { public static void main(String[] a) { for (String s : a) System.out.print(s + "\\0"); } }',
    'Echo.java',
  );
  compileJava({ sources: [folder], out: join(folder, 'out') });
  const text = [
    'Echo plain\t"two words" \'single "quoted"\' # a comment',
    'mixed"  in "side C:\\unquoted\\new "C:\\\\quoted\\tab" "a#b" ""',
    '"continued \\',
    '     here" "left open',
    'lost#word',
    '@not-nested last',
  ].join('\r\n');
  const printed = execFileSync(join(jdkHome(), 'bin', 'java'), ['-cp', join(folder, 'out'), `@${fileWith(text)}`]);
  expect(splitArgumentFile(text).slice(1)).toEqual(printed.toString().split('\0').slice(0, -1));
});

test.each([
  ['UTF-8 with a BOM', Buffer.from('\ufeff-Dmotd=café\r\n-Xmx1G')],
  ['UTF-16', Buffer.from('\ufeff-Dmotd=café\r\n-Xmx1G', 'utf16le')],
  ['UTF-16 big-endian', Buffer.from('\ufeff-Dmotd=café\r\n-Xmx1G', 'utf16le').swap16()],
])('an argument file saved as %s reads like a clean one', (_, bytes) => {
  expect(parseJavaArguments([`@${fileWith(bytes)}`, 'a.jar']).jvmOptions).toEqual(['-Dmotd=café', '-Xmx1G']);
});

test('a bad argument file is refused by name', () => {
  expect(() => parse('@missing.txt')).toThrow('There is no file missing.txt.');
  expect(() => parseJavaArguments([`@${fileWith(Buffer.from('\n-Dmotd=café', 'latin1'))}`])).toThrow(/args:2 .*UTF-8/);
  expect(() => parseJavaArguments([`@${fileWith('x'.repeat(2 ** 20 + 1))}`])).toThrow('limit of 1 MB');
  expect(() => parse('a.jar --add-opens')).toThrow('--add-opens needs a value');
});

test('JDK_JAVA_OPTIONS gives options, and nothing else', () => {
  expect(optionsFromEnvironment({ JDK_JAVA_OPTIONS: '-Xmx1G "-Da=b c"' })).toEqual(['-Xmx1G', '-Da=b c']);
  expect(() => optionsFromEnvironment({ JDK_JAVA_OPTIONS: 'oops' })).toThrow('only JVM options');
});

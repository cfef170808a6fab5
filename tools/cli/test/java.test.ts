import { spawnSync } from 'node:child_process';
import { delimiter, join, resolve } from 'node:path';
import { compileJava, installedJdks, jdkHome, packJar } from '@bbmc/build/jdk';
import { beforeAll, describe, expect, test } from 'vitest';
import { bbmc, folderWith, startBbmc } from './run-bbmc.js';

const classes = resolve('.cache/java/classes');
const jar = resolve('.cache/java/lib/app.jar');
const newest = installedJdks().at(-1) ?? { home: jdkHome(), version: 17 };
const unix = process.platform !== 'win32';

beforeAll(() => {
  compileJava({ sources: ['test/java-programs'], out: classes });
  packJar({ classes, jar, mainClass: 'app.Plain' });
});

/** A folder with `hello.ts`, which implements `Caller.call(argument)`. */
function withModule(body: string, files: Record<string, string | Uint8Array> = {}, head = '') {
  const source = `${head}\nexport function Java_app_Caller_call(env, self, argument: string) {\n${body}\n}`;
  return folderWith({ 'hello.ts': source, ...files });
}
const caller = (...args: string[]) => [
  'java',
  '--natives',
  'hello.ts',
  '-Xcheck:jni',
  '-cp',
  classes,
  'app.Caller',
  ...args,
];

describe('it does what java does', () => {
  async function compare(args: string[], { files = {}, env = {}, home = jdkHome() } = {}) {
    const cwd = withModule('', files);
    const locale = { LC_ALL: 'C.UTF-8', JAVA_HOME: home, ...env };
    const real = spawnSync(join(home, 'bin', 'java'), args, {
      cwd,
      env: { ...process.env, ...locale },
      encoding: 'utf8',
    });
    const { code, stdout, stderr } = await bbmc(['java', '--natives', 'hello.ts', ...args], { cwd, env: locale });
    expect({ code, stdout, stderr }).toEqual({ code: real.status, stdout: real.stdout, stderr: real.stderr });
    return { code, output: stdout + stderr };
  }

  test('arguments, properties, the main thread and its stack are the same', async () => {
    const path = ['missing', '.', resolve('.cache/java/lib/*')].join(delimiter);
    const args = ['describe', '', 'a b', 'é', '--natives', '--help', '@options', '*.none'];
    const files = { options: '-Da="one two" # a comment\n--add-opens java.base/java.lang=ALL-UNNAMED' };
    const { output } = await compare(['-ea', '@options', '-cp', path, 'app.Plain', ...args], { files });
    expect(output).toContain('one two');
  });

  test('a jar runs, and CLASSPATH is the default', async () => {
    expect((await compare(['-jar', '-Db=2', jar, 'describe'])).code).toBe(0);
    expect((await compare(['app.Plain', 'describe'], { env: { CLASSPATH: classes } })).code).toBe(0);
  });

  test('a module runs', async () => {
    expect((await compare(['-p', jar, '-m', 'app/app.Plain', 'describe'])).code).toBe(0);
  });

  test('an uncaught exception is reported, other threads finish, and the exit code is 1', async () => {
    const { code, output } = await compare(['-cp', classes, 'app.Plain', 'throw']);
    expect([code, output]).toEqual([1, expect.stringMatching(/outlived main\s+hook\s+Exception in thread "main"/)]);
    expect((await compare(['-cp', classes, 'app.Plain$Failing'])).output).toContain('ExceptionInInitializerError');
  });

  test('the process waits for the last thread that is no daemon', async () => {
    expect((await compare(['-cp', classes, 'app.Plain', 'threads'])).output).toMatch(/last thread\s+hook/);
  });

  test('System.exit gives the exit code', async () => {
    expect((await compare(['-cp', classes, 'app.Plain', 'exit'])).code).toBe(42);
  });

  test('a missing class has the same message, and -version is answered', async () => {
    expect((await compare(['-cp', classes, 'app.Absent'])).output).toContain('Could not find or load main class');
    expect((await compare(['-version'])).output).toContain('version');
  });

  test.runIf(newest.version >= 25)('a main method may belong to an instance and take no arguments', async () => {
    const folder = folderWith({ 'Brief.java': 'void main() { IO.println("brief"); }' });
    compileJava({ sources: [folder], out: join(folder, 'out'), release: 25, home: newest.home });
    expect((await compare(['-cp', join(folder, 'out'), 'Brief'], { home: newest.home })).output.trim()).toBe('brief');
  });
});

test("standard input is the program's, even if a module has touched it", async () => {
  const cwd = withModule('', {}, "import { stdin } from 'node:process'; stdin.isTTY;");
  const { child, waitFor, ended } = startBbmc(['java', '--natives', 'hello.ts', '-cp', classes, 'app.Plain', 'copy'], {
    cwd,
  });
  await waitFor('ready');
  child.stdin.write('first\n');
  await waitFor('first');
  const many = 'line\n'.repeat(20_000);
  child.stdin.end(many);
  const { code, output } = await ended;
  expect([code, output.replaceAll('\r', '')]).toEqual([0, `ready\nfirst\n${many}hook\n`]);
});

test.runIf(unix)('Ctrl-C runs the shutdown hooks and gives 130', async () => {
  const { child, waitFor, ended } = startBbmc(['java', '-cp', classes, 'app.Plain', 'copy']);
  await waitFor('ready');
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ code: 130, output: 'ready\nhook\n' });
});

test.runIf(unix)('SIGTERM ends a program whose JavaScript never returns', async () => {
  const { child, waitFor, ended } = startBbmc(caller('quiet'), {
    cwd: withModule("console.log('spinning'); for (;;);"),
  });
  await waitFor('spinning');
  child.kill('SIGTERM');
  expect((await ended).code).toBe(143);
});

test.each(installedJdks())('a source file runs on Java $version, with its native methods', async ({ home }) => {
  const source = `public class One {
    static native int one();
    public static void main(String[] args) { System.loadLibrary("one"); System.out.println(one() + args[0]); }
  }`;
  const cwd = folderWith({ 'One.java': source, 'one.cjs': 'exports.Java_One_one = () => 1;' });
  const ran = await bbmc(['java', '--natives=one.cjs', '-Xcheck:jni', 'One.java', 'st'], {
    cwd,
    env: { JAVA_HOME: home },
  });
  expect([ran.code, ran.output.trim()]).toEqual([0, '1st']);
});

test('a module imports its own files, packages and the bridge, may await, and serves shutdown hooks', async () => {
  const head = `import { importClass } from '@bbmc/general';
    import { JavaArrayList } from '@bbmc/java/util';
    import { readFile } from 'node:fs/promises';
    import mark from 'marks';
    import { Word } from './word.js';
    const data = await readFile(new URL('data.txt', import.meta.url), 'utf8');
    setInterval(() => {}, 1000);`;
  const body =
    "return [Word.Hi, argument, data, mark, new JavaArrayList([1]), importClass('java.lang.Thread').currentThread().getName()].join(' ');";
  const files = {
    'word.ts': Buffer.from("\ufeffexport enum Word { Hi = 'Hé' }\r\n", 'utf16le'),
    'data.txt': 'data',
    'node_modules/marks/index.js': "module.exports = require('node:path').basename(__dirname);",
  };
  const { code, output } = await bbmc(caller('a'), { cwd: withModule(body, files, head), env: { LC_ALL: 'C.UTF-8' } });
  expect([code, output.trim().split(/\r?\n/)]).toEqual([
    0,
    ['Hé a data marks [1] main', 'Hé hook data marks [1] Thread-0'],
  ]);
});

test("an error in a module is an exception in Java, with the TypeScript file's line", async () => {
  const { code, stderr } = await bbmc(caller('quiet'), { cwd: withModule("throw new RangeError('too far');") });
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /^Exception in thread "main" \S+JavaScriptException: RangeError: too far\s+at .*hello\.ts:3\)/,
  );
  expect(stderr).toMatch(/at app\.Caller\.main\(Caller\.java:\d+\)\s*$/);
});

test('process.exit in a native method runs the shutdown hooks and gives the exit code', async () => {
  const cwd = withModule("return argument === 'leave' ? process.exit(7) : argument;");
  const { code, output } = await bbmc(caller('a', 'leave', 'b'), { cwd });
  expect([code, output.trim().split(/\r?\n/)]).toEqual([7, ['a', 'hook']]);
});

describe('a mistake is named', () => {
  test('a misspelt export, by the name that was wanted', async () => {
    const cwd = folderWith({ 'hello.ts': 'export function Java_app_Caller_cal() {}' });
    const { code, stderr } = await bbmc(caller('quiet'), { cwd });
    expect(code).toBe(1);
    expect(stderr).toContain('java.lang.UnsatisfiedLinkError');
    expect(stderr).toContain('No module exports Java_app_Caller_call. The nearest is Java_app_Caller_cal.');
  });

  test('a library that no module stands in for, which NAME=FILE mends', async () => {
    const cwd = folderWith({
      'index.ts': "export const JNI_OnLoad = (env) => env.registerNatives('app.Caller', { call: () => 'ok' });",
    });
    const rest = ['-cp', classes, 'app.Caller', 'quiet'];
    expect((await bbmc(['java', '--natives', 'index.ts', ...rest], { cwd })).stderr).toContain(
      'add: --natives hello=index.ts',
    );
    expect((await bbmc(['java', '--natives', 'hello=index.ts', ...rest], { cwd })).output.trim()).toBe('ok');
  });

  test.each([
    ['a missing module', undefined, 'There is no file hello.ts.'],
    ['a syntax error', 'export function (', 'hello.ts:1:17'],
    [
      'a module that throws',
      "\nthrow new Error('early');",
      /hello\.ts threw while it was loading.*early.*hello\.ts:2/s,
    ],
    ['a module with nothing for Java', 'export const greet = 1;', 'exports no Java_package_Class_method function'],
  ])('%s', async (_, source, message) => {
    const { code, stdout, stderr } = await bbmc(caller('a'), { cwd: folderWith(source ? { 'hello.ts': source } : {}) });
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/node:internal|bug in bbmc/);
  });

  test('a bad command line', async () => {
    expect(await bbmc(['java', '-cp', classes])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('needs a main class'),
    });
    expect(await bbmc(['java', '--natives'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('needs a value'),
    });
    expect(await bbmc(['java', '-Xnonsense', 'A'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('-Xnonsense'),
    });
  });
});

import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { findJdk } from '@bbmc/native';
import { expect, test } from 'vitest';
import { outputOf, startProgram, temporaryFolder } from './program.js';

const failure = (call: string) =>
  `try { ${call}; } catch (error) { console.log(error.code); console.log(error.message); }`;

test('importing starts no JVM, and first use starts one', async () => {
  const source = `const List = bridge.lazyClass('java.util.ArrayList'); console.log('imported'); ${failure('console.log(new List([1]).size())')}`;
  expect(await outputOf(source)).toEqual(['imported', '1']);
  expect((await outputOf(source, { env: { JAVA_HOME: '/no/such' } })).slice(0, 2)).toEqual([
    'imported',
    'JDK_NOT_FOUND',
  ]);
});

// On Node 22 it takes a flag for the store to be kept as Node 24 keeps it.
test('a store of AsyncLocalStorage survives collections on another thread', async () => {
  const source = `start();
    const context = new (await import('node:async_hooks')).AsyncLocalStorage();
    let kept = 0;
    const thread = new (java('lang.Thread'))(() => {
      for (let i = 0; i < 3000; i++) {
        context.run({ i }, () => {
          globalThis.garbage = new Array(10_000 + i).fill(i);
          if (context.getStore().i === i) kept++;
        });
      }
    });
    thread.start();
    thread.join();
    console.log(kept);`;
  const nodeOptions = process.versions.node.startsWith('22.') ? ['--experimental-async-context-frame'] : [];
  // Unguarded, Node 24 crashes in about half of all runs.
  for (let run = 0; run < 4; run++) expect(await outputOf(source, { nodeOptions })).toEqual(['3000']);
});

test('two copies of the package on one thread each have their own objects and callbacks', async () => {
  const source = `start();
    const second = await import(${JSON.stringify(new URL('../dist/internal.js?second', import.meta.url).href)});
    const [one, other] = [bridge, second].map(({ importClass }, i) => importClass('java.util.Optional').of('abc'.repeat(i + 1)));
    console.log(one.map((text) => text + other.map((inner) => inner.length).get()).get(), other instanceof bridge.JavaObject);`;
  expect(await outputOf(source)).toEqual(['abc6 false']);
});

test("a program ends by itself despite Java's threads and live callbacks, after Java's shutdown hooks", async () => {
  const { code, lines } = await startProgram(`
    start();
    java('util.concurrent.Executors').newFixedThreadPool(2).execute(() => {});
    java('lang.Runtime').getRuntime().addShutdownHook(new (java('lang.Thread'))(() => java('lang.System').out.println('hook')));
    process.exitCode = 3;`).ended;
  expect([code, lines]).toEqual([3, ['hook']]);
});

test('it stays for an awaited call, and for keepAlive', async () => {
  const lines = await outputOf(`
    start();
    await bridge.callAsync(java('lang.Thread'), 'sleep', 50);
    const hold = bridge.keepAlive();
    const later = java('util.concurrent.CompletableFuture').delayedExecutor(200, java('util.concurrent.TimeUnit').MILLISECONDS);
    later.execute(() => { console.log('called'); hold[Symbol.dispose](); });`);
  expect(lines).toEqual(['called']);
});

test.each([
  ['System.exit', "java('lang.System').exit(7)"],
  ['process.exit', 'process.exit(7)'],
  ['process.exit in a callback on a Java thread', "await fixture('Threads').start('t', 0, () => process.exit(7))"],
])('%s ends the process with its code while Java threads are calling in', async (_name, exit) => {
  const { code, signal, stderr } = await startProgram(`
    start();
    let calls = 0;
    bridge.callAsync(fixture('Threads'), 'sumOnThreads', 2, 2 ** 30, (i) => calls++ & 1);
    while (calls < 100) await new Promise((resolve) => setTimeout(resolve, 1));
    ${exit};`).ended;
  expect({ code, signal, stderr }).toEqual({ code: 7, signal: null, stderr: '' });
});

test.skipIf(process.platform === 'win32')(
  'Ctrl-C ends a program that is blocked in Java, or reaches its handler',
  async () => {
    for (const [source, end] of [
      ["console.log('ready'); java('lang.Thread').sleep(600_000);", { signal: 'SIGINT' }],
      ["process.on('SIGINT', () => process.exit(5)); bridge.keepAlive(); console.log('ready');", { code: 5 }],
    ] as const) {
      const program = startProgram(`start(); ${source}`);
      await expect.poll(program.output, { timeout: 60_000 }).toContain('ready');
      program.child.kill('SIGINT');
      expect(await program.ended).toMatchObject(end);
    }
  },
);

test("none of Java's output is lost to a slow reader", async () => {
  const program = startProgram(`start(); console.log('first'); fixture('Threads').printLines(20000);`);
  program.child.stdout.pause();
  setTimeout(() => program.child.stdout.resume(), 2000);
  expect((await program.ended).lines).toHaveLength(20_001);
});

test('a bad option, a bad class path entry and a second start are named', async () => {
  const lines = await outputOf(
    [
      failure("bridge.startJvm({ classpath: ['no.jar'] })"),
      failure("start('-Xnonsense')"),
      'start();',
      failure("start('-Xmx1g')"),
    ].join('\n'),
  );
  expect(lines.join('\n')).toMatch(
    /^JVM_START\nThe class path entry "no.jar" does not exist.*\nJVM_START\n.*Unrecognized option: -Xnonsense\n.*\nJVM_START\nThe JVM is already running/,
  );
  const { code, stdout, stderr } = await startProgram("start('-Xmx1k')").ended;
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('Too small maximum heap')]);
});

test.skipIf(process.platform === 'win32')('paths with spaces and accents work, even in the C locale', async () => {
  const folder = join(temporaryFolder(), 'Zoë’s café');
  mkdirSync(folder);
  cpSync('.cache/fixtures', join(folder, 'clàsses'), { recursive: true });
  symlinkSync(findJdk().home, join(folder, 'jdk é'));
  const lines = await outputOf(
    `bridge.startJvm({ classpath: [${JSON.stringify(join(folder, 'clàsses'))}], options: ['-Dword=é'] });
     console.log(fixture('Values').ofInt(1), java('lang.System').getProperty('word'), process.env.LC_ALL);`,
    { env: { JAVA_HOME: join(folder, 'jdk é'), LC_ALL: 'C' } },
  );
  expect(lines).toEqual(['1 é C']);
});

test("the JVM's log goes to the file that was asked for", async () => {
  const lines = await outputOf(`
    start('-Xlog:gc:file=gc.log').collectGarbage();
    console.log((await import('node:fs')).readFileSync('gc.log', 'utf8').includes('Pause Full'));`);
  expect(lines).toEqual(['true']);
});

test('a wildcard stands for the jars in a folder', async () => {
  const dist = JSON.stringify(join(process.cwd(), '../native/dist/*'));
  expect(
    await outputOf(
      `bridge.startJvm({ classpath: [${dist}] }); console.log(bridge.importClass('org.objectweb.asm.Opcodes').V17);`,
    ),
  ).toEqual(['61']);
});

test.each(['-Xss256k', '-Xss64m'])('with %s, endless recursion in either language can be caught', async (option) => {
  const lines = await outputOf(`
    start('${option}');
    const endless = () => java('lang.Math').abs(1) + endless();
    try { endless(); } catch (error) { console.log(error.name); }
    try { fixture('Failures').endless(0); } catch (error) { console.log(error.name); }`);
  expect(lines).toEqual(['RangeError', 'java.lang.StackOverflowError']);
});

test('calls go through upcall stubs on JDK 22 and newer, unless JNI is asked for', async () => {
  const transport = (...options: string[]) =>
    outputOf(`console.log(start(...${JSON.stringify(options)}).statistics().transport)`);
  expect(await transport()).toEqual([findJdk().version >= 22 ? 'upcall' : 'jni']);
  expect(await transport('-Dbbmc.transport=jni')).toEqual(['jni']);
});

test('WebAssembly can be compiled and dropped while Java threads call in', async () => {
  const lines = await outputOf(`
    const env = start();
    const bytes = Buffer.from('0061736d010000000105016000017f03020100070501016600000a0601040041070b', 'hex');
    console.log(await bridge.callAsync(fixture('Threads'), 'sumOnThreads', 2, 200, (i) => {
      if (i % 100 === 0) env.collectGarbage();
      return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports.f();
    }));`);
  expect(lines).toEqual(['2800n']);
});

test.each(['before', 'after'])(
  'Node hears the end of a child that began %s the JVM, once Java has run one too',
  async (when) => {
    const lines = await outputOf(`
    const { spawn } = await import('node:child_process');
    ${when === 'after' ? 'start();' : ''}
    const child = spawn(process.execPath, ['-e', 'process.stdin.resume(); process.exitCode = 3']);
    ${when === 'before' ? 'start();' : ''}
    console.log(new (java('lang.ProcessBuilder'))([process.execPath, '-e', 'process.exit(4)']).start().waitFor());
    child.stdin.end();
    console.log((await once(child, 'exit'))[0]);`);
    expect(lines).toEqual(['4', '3']);
  },
);

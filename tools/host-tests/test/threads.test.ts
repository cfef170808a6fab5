import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { dev, plugin } from './console.js';

const imports = [
  `import { importClass } from '@bbmc/general';`,
  `import { JavaThread } from '@bbmc/java/lang';`,
  `import { JavaConcurrentHashMap, JavaCountDownLatch } from '@bbmc/java/util/concurrent';`,
].join(' ');
const inBackground = `const inBackground = (task: () => void) => Bukkit.getScheduler().runTaskAsynchronously(plugin.java, task);`;

onBothServers((server) => {
  test('while a task waits in Java, commands, timers, reloads and the stop go on', async () => {
    const source = plugin(
      `${inBackground}
      const cache = new JavaConcurrentHashMap<string, string>();
      const [started, never] = [new JavaCountDownLatch(1), new JavaCountDownLatch(1)];
      plugin.command('wait', () => {
        new JavaThread(() => { started.countDown(); never.await(); }).start();
        started.await();
        console.log('the command ended first');
      });
      plugin.command('timer', () => void setTimeout(() => console.log('timer on', Bukkit.isPrimaryThread()), 5));
      plugin.command('cache', () => {
        const computing = new JavaCountDownLatch(1);
        new JavaThread(() => void cache.computeIfAbsent('key', () => (computing.countDown(), JavaThread.sleep(100), 'theirs'))).start();
        computing.await();
        console.log('the cache gave', cache.computeIfAbsent('key', () => 'mine'));
      });
      plugin.command('task', () => void inBackground(() => {
        const fired = new JavaCountDownLatch(1);
        setTimeout(() => fired.countDown(), 5);
        fired.await();
        console.log('the task saw its timer');
      }));`,
      imports,
    );
    const { run, until, stop } = dev({ 'waiter.ts': source }, { server });
    for (let version = 0; version < 3; version++) {
      const printed = await run('wait', 'cache', 'timer', 'task', 'sim tick 2');
      expect(printed).toMatch(/the command ended first[\s\S]*the cache gave theirs/);
      await until(new RegExp(`(timer on true[\\s\\S]*){${version + 1}}`));
      await until(new RegExp(`(the task saw its timer[\\s\\S]*){${version + 1}}`));
      await run('bbmc reload waiter');
      await until(new RegExp(`([Rr]eloaded[\\s\\S]*){${version + 1}}`));
    }
    await run('wait');
    expect(await stop()).not.toMatch(/ERROR|WARN/);
  });
});

test('after a reload the old code finishes a callback that is under way, and one that never ends is cut short', async () => {
  const source = plugin(
    `plugin.command('begin', () => {
      const started = new JavaCountDownLatch(2);
      const System = importClass('java.lang.System');
      new JavaThread(() => { started.countDown(); while (!System.getProperty('go')) JavaThread.sleep(5); console.log('saved'); }).start();
      new JavaThread(() => { started.countDown(); new JavaCountDownLatch(1).await(); }, 'consumer').start();
      started.await();
    });
    plugin.command('go', () => void importClass('java.lang.System').setProperty('go', 'on'));`,
    imports,
  );
  const { run, until, stop } = dev({ 'saver.ts': source }, { settings: { 'stop-seconds': 1 } });
  await run('begin', 'bbmc reload saver', 'go');
  await until('[saver] saved');
  await until('stopped 6 s ago was still in a callback on "consumer", and was cut short');
  expect(await stop()).not.toContain('ERROR');
});

test('the watchdog counts only the time in which JavaScript ran, and each callback its own', async () => {
  const source = plugin(
    `${inBackground}
    const spin = (millis: number) => { for (const end = Date.now() + millis; Date.now() < end; ); };
    const range = (count: number) => importClass('java.util.stream.IntStream').range(0, count);
    const [Handles, Type] = ['MethodHandles', 'MethodType'].map((name) => importClass('java.lang.invoke.' + name));
    const [int, long] = ['Integer', 'Long'].map((name) => importClass('java.lang.' + name).TYPE);
    const sleep = Handles.publicLookup().findStatic(JavaThread.class, 'sleep', Type.methodType(importClass('java.lang.Void').TYPE, long));
    const sleepInJava = importClass('java.lang.invoke.MethodHandleProxies').asInterfaceInstance(
      importClass('java.util.function.IntConsumer').class, Handles.dropArguments(Handles.insertArguments(sleep, 0, 200n), 0, int));
    const onThreads = (count: number, task: () => void) => {
      const threads = Array.from({ length: count }, () => new JavaThread(task));
      for (const thread of threads) thread.start();
      for (const thread of threads) thread.join();
    };
    const cases: Record<string, () => void> = {
      // One long Java call, which runs a tiny handler five times a second.
      slow: () => range(12).peek(sleepInJava).forEach(() => {}),
      sleeps: () => { for (let i = 0; i < 400; i++) JavaThread.sleep(5); },
      // As a world's chunks are made: in all far beyond the limit, on this thread or on others.
      inline: () => range(40).forEach(() => spin(50)),
      workers: () => onThreads(2, () => range(20).forEach(() => spin(50))),
      // A thread that serves a queue for as long as the server runs.
      consumer: () => onThreads(1, () => { for (let i = 0; i < 20; i++) { spin(100); JavaThread.sleep(30); } }),
      endless: () => { for (;;) range(4).forEach(() => spin(20)); },
    };
    for (const [name, body] of Object.entries(cases)) plugin.command(name, () => { body(); console.log(name, 'finished'); });`,
    imports,
  );
  const { run, stop } = dev({ 'busy.ts': source }, { settings: { 'watchdog-seconds': 1 } });
  await run();
  for (const name of ['slow', 'sleeps', 'inline', 'workers', 'consumer']) {
    expect(await run(name)).toBe(`[INFO] [busy] ${name} finished\n`);
  }
  expect(await run('endless')).toContain('It ran for more than 1 s');
  await stop();
});

test('a loop of short waits is stopped before Paper would end the server', async () => {
  const source = plugin(`plugin.command('wait', () => {\nfor (;;) JavaThread.sleep(20); });`, imports);
  const { run, stop } = dev({ 'patient.ts': source });
  expect(await run('wait')).toMatch(/It ran for more than .*\n.*patient\.ts:2:/);
  await stop();
});

test("a plugin that keeps nothing does not run out of memory under Aikar's flags", async () => {
  const source = plugin(
    `let done = 0;
    plugin.every(1, () => {
      const [first, second] = [new Array(50_000).fill(0.5), new Array(50_000).fill(0.5)];
      plugin.after(1, () => { done += Math.sign(first.length); });
      Bukkit.getScheduler().runTask(plugin.java, () => { done += Math.sign(second.length); });
    });
    plugin.command('done', () => console.log('tasks done:', done));`,
  );
  const flags = ['-Xms1G', '-Xmx1G', '-XX:+UseG1GC', '-XX:+UnlockExperimentalVMOptions', '-XX:G1NewSizePercent=30'];
  const { run, stop } = dev(
    { 'tasks.ts': source },
    {
      args: [...flags, '-XX:+DisableExplicitGC'].map((flag) => `--jvm-option=${flag}`),
      settings: { 'plugin-heap-mb': 200 },
    },
  );
  expect(await run('sim tick 1000', 'done')).toContain('tasks done: 1998');
  await stop();
});

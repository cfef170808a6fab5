// Runs seeded threaded programs, on Node's own thread and with the event loop on a Java thread as a host has it.
//   node test/stress/main.mjs [--seed N] [--programs N] [--minutes N] [--hosted]
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { importClass, keepAlive, startJvm } from '@bbmc/general';
import { currentRealm, parkForHost } from '@bbmc/general/internal';
import { runProgram } from './program.mjs';

const STUCK_SECONDS = 60;
const text = { type: 'string' };
const { values } = parseArgs({ options: { seed: text, programs: text, minutes: text, hosted: { type: 'boolean' } } });

async function runPrograms() {
  const first = Number(values.seed ?? 1);
  const end = Date.now() + Number(values.minutes ?? 0) * 60_000;
  const progress = new (importClass('java.util.concurrent.atomic.AtomicLong'))();
  importClass('fixtures.Threads').haltIfStuck(progress, STUCK_SECONDS);
  let [seed, interactions] = [first, 0];
  // The other threads would wait for the one that failed.
  const fail = (error) => {
    writeSync(2, `Seed ${seed}: ${error.stack}\n`);
    importClass('java.lang.Runtime').getRuntime().halt(1);
  };
  for (; seed < first + Number(values.programs ?? 1) || Date.now() < end; seed++) {
    progress.set(seed);
    interactions += await runProgram(seed, fail).catch(fail);
  }
  return `${seed - first} programs, ${interactions} interactions`;
}

if (isMainThread) {
  const fixtures = fileURLToPath(new URL('../../.cache/fixtures', import.meta.url));
  startJvm({ classpath: [fixtures], options: ['-Xmx512m', '-Dbbmc.deadlockMillis=100'] });
  if (values.hosted) {
    const worker = new Worker(new URL(import.meta.url), { argv: process.argv.slice(2) });
    console.log((await once(worker, 'message'))[0]);
    const ended = worker.terminate();
    importClass('fixtures.Home').last.release();
    await ended;
  } else {
    console.log(await runPrograms());
  }
} else {
  const home = new (importClass('fixtures.Home'))(currentRealm());
  parkForHost();
  keepAlive();
  await home.run(() => null);
  parentPort.postMessage(await runPrograms());
}

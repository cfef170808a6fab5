// What bbmc.jar and the launcher have Node run: `check FILE` while their JVM can still go on alone, then `start FILE`.
import { rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { explainsItself, loadAddon } from '@bbmc/native/internal';
import { planServer, runPlanned } from '../launch/run-server.js';
import { linkSuppliedPackages } from '../plugins/supplied-packages.js';
import { keepMarkingUsed, lookLikeJava, putInputBack } from './as-before.js';
import { type Handover, readHandover } from './handover.js';
import { sameStart } from './same-start.js';

/** Tells Trial.java that the fault is not this Node's. */
const refused = 78;

const [mode, file = ''] = process.argv.slice(2);
const handover = readHandover(file);
if (mode === 'check') check();
// No top-level await: the promise never settles, because the JVM ends the process.
else start().catch((error) => giveUp(handover, problemOf(error)));

function check(): void {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major === 20 && minor < 19) throw new Error(`Node ${process.version} is too old`);
  loadAddon();
  try {
    linkSuppliedPackages(join(planServer(sameStart(handover)).folder, '.bbmc'));
  } catch (error) {
    console.log(problemOf(error));
    process.exitCode = refused;
  }
}

async function start(): Promise<never> {
  rmSync(file, { force: true });
  for (const signal of handover.ignoredSignals) loadAddon().ignoreSignal(constants.signals[signal as NodeJS.Signals]);
  lookLikeJava(handover.words);
  keepMarkingUsed(handover.inUse);
  return runPlanned(planServer(sameStart(handover)), {
    ignoredSignals: handover.ignoredSignals,
    beforeMain: () => putInputBack(handover.input),
  });
}

/** In the two lines of Problem.java. */
function problemOf(error: unknown): string {
  const text = explainsItself(error) ? error.message : `this is a bug in bbmc: ${error}`;
  return `${text.replace(/\s*\n\s*/g, ' ')}\nPut that right, and start the server again.`;
}

/** The server has to start all the same, on plain Java. Only the launcher has no server to go back to. */
function giveUp({ serverJar, hasParent, javaHome, words }: Handover, problem: string): never {
  if (hasParent) {
    writeFileSync(file, problem);
    process.exit(1);
  }
  if (serverJar === undefined && words.length > 0) {
    const [name, ...args] = words;
    const command = [join(javaHome, 'bin', 'java'), name, `-Dbbmc.drop-in.failure=${problem}`, ...args];
    loadAddon().replaceProcess(`${command.join('\0')}\0`);
  }
  console.error(`bbmc: ${problem}`);
  process.exit(1);
}

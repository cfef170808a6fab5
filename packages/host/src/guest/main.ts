// A plugin's Worker. It gets ready on its own thread and then parks; all of the plugin runs on the server thread.
import '@bbmc/bukkit';
import { parentPort, threadId, workerData } from 'node:worker_threads';
import type { JavaObject } from '@bbmc/general';
import { confined, currentRealm, parkForHost, setClassLoader } from '@bbmc/general/internal';
import { door, type Guest, type HostClassName, type Realm } from '../java-side.js';
import { guardNestedWorkers, guardTeardown, isolateAddons } from './addons.js';
import { ErrorText } from './error-text.js';
import { link } from './link.js';
import { reportLoopUtilization } from './loop-utilization.js';
import { type Assignment, createScript, type WorkerSetup } from './script.js';
import { trimHeap } from './trim-heap.js';

const setup: WorkerSetup = workerData;
process.setSourceMapsEnabled(true);
// Frames of Node and of bbmc use up the usual ten.
Error.stackTraceLimit = 30;

const { host } = door();
setClassLoader(host.getClass().getClassLoader() as JavaObject);
guardTeardown(workerData.stranded);
guardNestedWorkers();
isolateAddons();
const guest: Guest = host.admit(threadId, currentRealm() as Realm);
reportLoopUtilization(guest);
const text = new ErrorText(setup.places);
const { assign, script } = createScript(guest, setup, text);
guest.serve(confined('bbmc.host.guest.Script' satisfies HostClassName, script));

await trimHeap();

// The answer is what is wrong with the plugin's code, or null.
parentPort?.once('message', async (assignment: Assignment) => {
  text.addRoot(assignment.folder);
  try {
    await link(assignment.entry);
  } catch (error) {
    parentPort?.postMessage(`Error at load: ${text.describe(error)}`);
    return;
  }
  assign(assignment);
  parkForHost();
  parentPort?.postMessage(null);
});

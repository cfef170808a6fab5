import { Session } from 'node:inspector';

/**
 * Loading bbmc's modules makes V8 grow its young space, which a plugin that then idles would keep for good. Only this
 * collection, of those that JavaScript can ask for, gives the space back. It is too slow for the server thread.
 */
export async function trimHeap(): Promise<void> {
  const session = new Session();
  session.connect();
  // V8 answers from a task of its own, which does not keep the event loop alive.
  const waiting = setInterval(() => {}, 1000);
  await new Promise((resolve) => session.post('HeapProfiler.collectGarbage', resolve));
  clearInterval(waiting);
  // Disconnecting inside the inspector's own callback would deadlock.
  await new Promise(setImmediate);
  session.disconnect();
}

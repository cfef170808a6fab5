// The plugin behind `server.evaluate`. It is named after this file.
import * as api from '@bbmc/bukkit';
import { JavaObject } from '@bbmc/general';
import { decode, type Evaluation, encode, evaluationMark } from '../protocol.js';

/** A copy of a Java object would arrive as `{}`, and pass many an assertion. */
function refuseJavaObjects(value: unknown, seen = new Set<unknown>()): void {
  if (typeof value !== 'object' || value === null || seen.has(value) || ArrayBuffer.isView(value)) return;
  seen.add(value);
  if (value instanceof JavaObject) {
    throw new TypeError(`The result holds the Java object ${value}. Return plain data, such as a name or a number.`);
  }
  const parts = value instanceof Map || value instanceof Set ? value : Object.values(value);
  for (const part of parts) refuseJavaObjects(part, seen);
}

async function answer({ id, source, args }: Evaluation): Promise<string> {
  try {
    const value: unknown = await new Function(`return ${source}`)()(api, ...args);
    refuseJavaObjects(value);
    return encode({ id, value });
  } catch (error) {
    const hint = ". The function runs in the server's process, and sees only its own parameters.";
    return encode({ id, error: error instanceof ReferenceError ? error + hint : String(error) });
  }
}

export default api.definePlugin((plugin) => {
  // A command would show up in the completions that tests look at.
  plugin.on(
    api.ServerCommandEvent,
    async (event) => {
      if (!event.getCommand().startsWith(evaluationMark)) return;
      event.setCancelled(true);
      console.log(await answer(decode(event.getCommand())));
    },
    { priority: 'lowest' },
  );
});

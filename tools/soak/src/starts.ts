import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from './server.js';

const ways = [
  ['stop', 0],
  ['SIGTERM', 143],
  ['SIGINT', 130],
  ['SIGHUP', 129],
] as const;

/** It has a socket, a timer and file I/O in flight whenever the end comes. */
const source = `
  import { readFile } from 'node:fs/promises';
  import { createServer } from 'node:net';
  import { definePlugin } from '@bbmc/bukkit';
  export default definePlugin((plugin) => {
    createServer().listen(0, '127.0.0.1');
    setInterval(() => readFile(new URL(import.meta.url)), 2);
    plugin.onDisable(() => readFile(new URL(import.meta.url)).then(() => console.log('cleaned up')));
  });`;

/** Starts and stops a server again and again, in each way in turn. It throws at the first crash or hang. */
export async function soakStarts(folder: string, starts: number): Promise<void> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'busy.ts'), source);
  for (let done = 0; done < starts; done++) {
    // Windows has no signals to send.
    const [how, code] = (process.platform !== 'win32' && ways[done % ways.length]) || ways[0];
    const server = startServer(folder, ['busy.ts']);
    await server.until(/Done/);
    if (!(await server.stop(how, code)).join().includes('cleaned up'))
      throw new Error(`After ${how} the plugin did not clean up.`);
  }
  console.log(`${starts} starts and stops, with no crash and no hang.`);
}

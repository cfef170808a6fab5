import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { serverTemplate } from './settings.js';

export const host = '127.0.0.1';
export const pluginSource = (name: string) => readFileSync(new URL(`../plugin/${name}`, import.meta.url), 'utf8');

export async function freePort() {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Each kind of server reads its own of these: a small flat world on loopback, with no logins and no statistics. */
function configuration(port: number) {
  return {
    'server.properties': [
      `server-ip=${host}`,
      `server-port=${port}`,
      'online-mode=false',
      'enforce-secure-profile=false',
      'snooper-enabled=false',
      'level-type=flat',
      'spawn-protection=0',
      'view-distance=3',
      'difficulty=peaceful',
    ].join('\n'),
    'plugins/bStats/config.yml': 'enabled: false',
    'config/glowstone.yml': JSON.stringify({
      server: { ip: host, port, 'online-mode': false, 'snooper-enabled': false },
      console: { 'use-jline': false },
      game: { difficulty: 'PEACEFUL' },
      world: { 'level-type': 'FLAT', 'view-distance': 3, 'spawn-radius': 0, 'allow-nether': false, 'allow-end': false },
      libraries: { 'compatibility-bundle': 'NONE' },
    }),
  };
}

export function folderWith(files: Record<string, string>, template?: string) {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-real-server-'));
  if (template) cpSync(template, folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** @param scripts those of the suite's plugins that are to be loose scripts */
export function serverFolder(port: number, ...scripts: string[]) {
  const sources = Object.fromEntries(scripts.map((name) => [`scripts/${name}`, pluginSource(name)]));
  return folderWith({ ...configuration(port), ...sources }, serverTemplate);
}

import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const host = '127.0.0.1';
export const pluginSource = readFileSync(new URL('../plugin/probe.ts', import.meta.url), 'utf8');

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

/** @param template a folder to start from, such as one with an eula.txt that its owner has accepted */
export function serverFolder(port: number, template: string | undefined) {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-real-server-'));
  if (template) cpSync(template, folder, { recursive: true });
  for (const [name, text] of Object.entries({ ...configuration(port), 'scripts/probe.ts': pluginSource })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

import { folderWith, host } from './server-folder.js';
import { ServerProcess } from './server-process.js';
import { java } from './settings.js';

/** @param servers the port of each server by its name. Players join the first. */
export function startBungeeCord(jar: string, port: number, servers: Record<string, number>) {
  const folder = folderWith({
    'config.yml': JSON.stringify({
      online_mode: false,
      connection_throttle: -1,
      // The clients stand still, and Glowstone gives them nothing to answer.
      timeout: 600_000,
      listeners: [
        {
          host: `${host}:${port}`,
          priorities: Object.keys(servers).slice(0, 1),
          force_default_server: true,
          forced_hosts: {},
          query_enabled: false,
        },
      ],
      servers: Object.fromEntries(Object.entries(servers).map(([name, at]) => [name, { address: `${host}:${at}` }])),
    }),
    'modules.yml': JSON.stringify({ version: 2, modules: [] }),
    // BungeeCord has no setting against its statistics. With this as its only source of names it finds no other host.
    hosts: `${host} localhost\n`,
  });
  return new ServerProcess(folder, [java, '-Djdk.net.hosts.file=hosts', '-jar', jar, '--noconsole']);
}

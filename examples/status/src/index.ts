import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Bukkit, definePlugin, setting } from '@bbmc/bukkit';

export default definePlugin(async (plugin) => {
  const { host, port } = plugin.config({
    host: setting.string('127.0.0.1').comment('0.0.0.0 lets other machines ask.'),
    port: setting.integer(8080, { min: 0, max: 65_535 }),
  }).values;

  // A request is answered on the server thread, between ticks, so it may read the world.
  const server = createServer((request, response) => {
    if (request.url !== '/status') return void response.writeHead(404).end();
    const players = [...Bukkit.getOnlinePlayers()].map((player) => ({
      name: player.getName(),
      world: player.getWorld().getName(),
    }));
    response.writeHead(200, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ version: Bukkit.getBukkitVersion(), players }));
  });

  await once(server.listen({ host, port, signal: plugin.signal }), 'listening');
  plugin.log.info(`Answering at http://${host}:${(server.address() as AddressInfo).port}/status`);
});

import { fileURLToPath } from 'node:url';
import { keepAlive, startJvm } from '@bbmc/general';
import { Pos } from '../generated/types/net.minestom.server.coordinate.js';
import {
  AsyncPlayerConfigurationEvent,
  PlayerSpawnEvent,
} from '../generated/types/net.minestom.server.event.player.js';
import { Block } from '../generated/types/net.minestom.server.instance.block.js';
import { MinecraftServer } from '../generated/types/net.minestom.server.js';

startJvm({ classpath: [fileURLToPath(new URL('../generated/lib/*', import.meta.url))] });

const ground = 40;
const chunksPerPlot = 8;

const server = MinecraftServer.init();
const world = MinecraftServer.getInstanceManager().createInstanceContainer();
const events = MinecraftServer.getGlobalEventHandler();

// Minestom generates each chunk on a thread of its own.
world.setGenerator((unit) => {
  const start = unit.absoluteStart();
  const isCentre = start.chunkX() % chunksPerPlot === 0 && start.chunkZ() === 0;
  unit.modifier().fillHeight(0, ground, isCentre ? Block.GOLD_BLOCK : Block.GRASS_BLOCK);
});

// Each player is configured on a virtual thread, which may block. Here it waits for the generator above.
let plots = 0;
events.addListener(AsyncPlayerConfigurationEvent, (event) => {
  const centre = plots++ * chunksPerPlot;
  const chunks = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((z) => world.loadChunk(centre + x, z)));
  for (const chunk of chunks) chunk.join();
  event.setSpawningInstance(world);
  event.getPlayer().setRespawnPoint(new Pos(centre * 16 + 8, ground, 8));
  console.log(`${event.getPlayer().getUsername()} waited for ${chunks.length} chunks`);
});

events.addListener(PlayerSpawnEvent, (event) => {
  const player = event.getPlayer();
  player.sendMessage(`Welcome to plot ${player.getRespawnPoint().chunkX() / chunksPerPlot}, ${player.getUsername()}`);
});

server.start('127.0.0.1', Number(process.argv[2] ?? 25565));
console.log(`Listening on 127.0.0.1:${MinecraftServer.getServer().getPort()}`);

// Java's threads do not keep Node alive. On exit, Minestom's shutdown hook stops the server.
keepAlive();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

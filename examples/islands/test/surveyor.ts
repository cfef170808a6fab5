import { Bukkit, definePlugin, WorldCreator } from '@bbmc/bukkit';
import { callAsync } from '@bbmc/general';

// Asks for the generator as the server does, and logs one column of each of eight chunks.
export default definePlugin((plugin) => {
  plugin.command('survey', async ({ sender, args: [mode] }) => {
    const generator = WorldCreator.getGeneratorForName('world', 'islands', sender)!;
    const world = Bukkit.getWorld('world')!;
    const columns = [0, 5, 10, 15, 20, 25, 30, 35].map(async (x) => {
      const chunk = Bukkit.createChunkData(world);
      if (mode === 'threads') await callAsync(generator, 'generateNoise', world, null, x, 0, chunk);
      else generator.generateNoise(world, null!, x, 0, chunk);
      return [-64, 0, 62, 63].map((y) => chunk.getType(0, y, 0)).join(' ');
    });
    console.log(`columns: ${await Promise.all(columns)}`);
  });
});

import { definePlugin } from '@bbmc/bukkit';
import type { Settings } from './terrain.js';

export default definePlugin((plugin) => {
  const config = plugin.config({ seaLevel: 62 });
  plugin.worldGenerator<Settings>(new URL('./terrain.ts', import.meta.url), { data: config.values });
});

import { importClass } from '@bbmc/general';
import type { JavaPlugin } from '#api';
import type { StoreSurroundings } from './store.js';

export function storeSurroundings(plugin: JavaPlugin, file: string): StoreSurroundings {
  // A reload ends the plugin's Worker and may replace its class loader. Java's properties outlive both.
  const system = importClass('java.lang.System');
  const property = `bbmc.unsaved.${file}`;
  return {
    log: (level, text) => (level === 'error' ? plugin.getLogger().severe(text) : plugin.getLogger().info(text)),
    handOver: (changes) => void system.setProperty(property, changes),
    takeOver: () => system.clearProperty(property) ?? undefined,
  };
}

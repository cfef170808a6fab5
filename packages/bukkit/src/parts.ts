// What only some plugins use is built into modules of its own, which are loaded at their first use. package.json names
// them in its build script. They import this package's other values only from #core, so that they share its one copy of
// each, and so that the modules which every plugin loads are not split up for them.
import { createRequire } from 'node:module';
import { UnsupportedRuntimeError } from '@bbmc/general';

interface Parts {
  'config/game-settings': typeof import('./config/game-settings.js');
  'data/game-values': typeof import('./data/game-values.js');
  'displays/displays': typeof import('./displays/displays.js');
  'items/item': typeof import('./items/item.js');
  'menus/menu': typeof import('./menus/menu.js');
}

const loaded: Partial<Parts> = {};

export function part<N extends keyof Parts>(name: N): Parts[N] {
  try {
    loaded[name] ??= createRequire(import.meta.url)(`./${name}.js`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_REQUIRE_ESM') throw error;
    throw new UnsupportedRuntimeError(`Node ${process.version} cannot load ${name} on demand. Use 22.12 or newer.`);
  }
  return loaded[name] as Parts[N];
}

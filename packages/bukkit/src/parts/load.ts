// The other files of this folder are entry points of the build, so a plugin loads only those that it uses. Each imports
// internal.ts, because the bundler makes a file of every set of modules that different entry points reach, and every
// file lengthens the start.
import { createRequire } from 'node:module';

interface Parts {
  blocks: typeof import('./blocks.js');
  brigadier: typeof import('./brigadier.js');
  completion: typeof import('./completion.js');
  config: typeof import('./config.js');
  data: typeof import('./data.js');
  displays: typeof import('./displays.js');
  'game-arguments': typeof import('./game-arguments.js');
  'game-settings': typeof import('./game-settings.js');
  'game-values': typeof import('./game-values.js');
  generators: typeof import('./generators.js');
  items: typeof import('./items.js');
  languages: typeof import('./languages.js');
  markup: typeof import('./markup.js');
  menus: typeof import('./menus.js');
  proxy: typeof import('./proxy.js');
}

const loaded: Partial<Parts> = {};

export function loadPart<N extends keyof Parts>(name: N): Parts[N] {
  // The build leaves this code at the top of dist.
  loaded[name] ??= createRequire(import.meta.url)(`./parts/${name}.js`);
  return loaded[name] as Parts[N];
}

import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { importClass, type JavaObject } from '@bbmc/general';
import type { BootstrapContext } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { holdBackRegistries } from '../server/too-early.js';
import { isBootstrap } from './define.js';
import type { PluginModule } from './module.js';

interface BootstrapOptions {
  readonly context: JavaObject;
  /** Where the plugin's jar is unpacked. */
  readonly folder: string;
  readonly load: () => Promise<PluginModule>;
}

/** Loads a plugin's module and runs its bootstrap. The server does not exist yet. */
export async function runBootstrap({ context, folder, load }: BootstrapOptions): Promise<void> {
  const registries = holdBackRegistries();
  const { bootstrap } = await load();
  if (!isBootstrap(bootstrap)) {
    throw new PluginDefinitionError(
      'It calls defineBootstrap, and its main file does not export the result. ' +
        'Write: export const bootstrap = defineBootstrap((context) => { ... });',
    );
  }
  const resource = (name: string) => importClass('java.nio.file.Path').of(resourceIn(folder, name));
  await bootstrap.run(context as BootstrapContext, { resource });
  registries.allowBuiltIn();
}

function resourceIn(folder: string, name: string): string {
  const path = join(folder, String(name));
  if (typeof name === 'string' && path.startsWith(folder + sep) && existsSync(path)) return path;
  throw new PluginDefinitionError(
    `The plugin has no resource ${JSON.stringify(name)}. Put that file or folder under resources/ in its project.`,
  );
}

import { importClass, type SharedJNIEnv } from '@bbmc/general';
import { didYouMean, PluginDefinitionError } from '../errors.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { exportedClass, type PluginModule } from '../plugin/module.js';
import { apiNames } from '../server/api-names.js';
import { listen } from './listen.js';
import type { EventClass } from './types.js';

const prefix = '__on__';

/** Registers BlackboxMC's `__on__EventName(env, event)` exports, and says how many there are. */
export function listenToExports(life: Lifetime, module: PluginModule, env: SharedJNIEnv): number {
  const names = Object.keys(module).filter((name) => name.startsWith(prefix));
  for (const name of names) {
    const handler = module[name];
    if (typeof handler !== 'function') throw new PluginDefinitionError(`The export ${name} must be a function.`);
    listen(life, eventClassFor(name, module), (event) => handler(env, event));
  }
  return names.length;
}

function eventClassFor(exportName: string, module: PluginModule): EventClass {
  const name = exportName.slice(prefix.length);
  const { classes, events: known } = apiNames();
  const binaryName = known.includes(name) ? classes[name] : undefined;
  const type = exportedClass(module, name) ?? (binaryName && importClass(binaryName));
  if (type) return type as EventClass;
  const guess = known.includes(`${name}Event`)
    ? ` Did you mean ${prefix}${name}Event?`
    : didYouMean(name, known).replace('mean ', `mean ${prefix}`);
  throw new PluginDefinitionError(
    `${exportName} names no event.${guess || ` For another plugin's event, also export its class as ${name}.`}`,
  );
}

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PluginDefinitionError } from '@bbmc/bukkit';
import { eventClassFile } from '@bbmc/bukkit/internal';
import { SharedJNIEnv } from '@bbmc/general';
import type { EventClasses } from '../java-side.js';
import { suppliedPackages } from '../plugins/supplied-packages.js';
import { findEventDefinitions } from './definitions.js';

/** Defines, in a plugin's class loader, the events whose definitions can be read from its bundle without running it. */
export function defineEarly(plugin: EventClasses): void {
  for (const { className, fields, cancellable } of findEventDefinitions(plugin.bundle(), exportedClassName)) {
    try {
      const file = eventClassFile(className, fields, cancellable);
      if (plugin.lacks(className)) new SharedJNIEnv().defineClass(file, plugin.loader());
    } catch (error) {
      // The call itself will report a mistake, with its line.
      if (!(error instanceof PluginDefinitionError)) throw error;
    }
  }
}

function exportedClassName(specifier: string, name: string): string | undefined {
  const folder = suppliedPackages().get(specifier.split('/', 2).join('/'));
  const value = folder && createRequire(join(folder, 'package.json'))(specifier)[name];
  return typeof value === 'function' ? value.className : undefined;
}

import type { JavaClass } from '@bbmc/general';

/** What a plugin's bundle exports. */
export type PluginModule = Readonly<Record<string, unknown>>;

/** A Java class that the module exports under this name, which is how its `__on__` and `__extends__` reach one. */
export function exportedClass(module: PluginModule, name: string): JavaClass | undefined {
  const value = module[name];
  return typeof value === 'function' && 'className' in value ? (value as JavaClass) : undefined;
}

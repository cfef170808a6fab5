// Paper and Spigot rewrite each class of a Java plugin as they load it. This gives calls through the bridge the same
// results. docs/bukkit-api.md lists the rewrites, and says which have no meaning here.
import { importClass, JavaException, type JavaObject } from '@bbmc/general';
import { type StaticMethod, setLinkage } from '@bbmc/general/internal';
import { type JavaPlugin, type Material, PluginDescriptionFile, UnsafeValues } from '#api';
import { supports } from './flavour.js';
import { ownClass } from './own-classes.js';

/** bbmc.bukkit.Rewrites */
interface Rewrites {
  className(name: string): string;
  fieldName(className: string, name: string): string;
  lookUp(owner: JavaObject, name: string): JavaObject | null;
}

/** Some rewrites depend on the version that a plugin was written for, and the declarations are of this one. */
const declaredVersion = '1.21.11';
const apiClass = /^org\.(bukkit|spigotmc)\.[\w.$]+$/;
const lookUps = ['valueOf', 'getByName', 'fromName'];

/** Call it before any of the plugin's code runs. */
export function linkAsPlugin(javaPlugin: JavaObject): void {
  const rewrites = rewritesFor(javaPlugin as JavaPlugin);
  setLinkage({
    className: (name) => (rewrites && apiClass.test(name) ? rewrites.className(name) : name),
    fieldName: (owner, name) =>
      rewrites && apiClass.test(owner) && /^[A-Z][A-Z\d_]*$/.test(name) ? rewrites.fieldName(owner, name) : name,
    staticMethod(owner, name, own) {
      if (owner === 'org.bukkit.Material' && name === 'values') return withoutLegacy(own);
      const probe = apiClass.test(owner) && lookUps.includes(name) && rewrites?.lookUp(importClass(owner).class, name);
      if (!probe) return own;
      const type = importClass(probe);
      return (...args) => (args.length === 1 && typeof args[0] === 'string' ? type.probe(args[0]) : own(...args));
    },
  });
}

/** The constants of Minecraft 1.12 come last. This holds on every server, whether or not it has a rewriter. */
function withoutLegacy(values: StaticMethod): StaticMethod {
  let count: number | undefined;
  return (...args) => {
    const all = values(...args) as Material[];
    count ??= all.findLastIndex((material) => !material.name().startsWith('LEGACY_')) + 1;
    return all.slice(0, count);
  };
}

function rewritesFor(plugin: JavaPlugin): Rewrites | undefined {
  try {
    const unsafe = plugin.getServer().getUnsafe();
    if (!supports(unsafe, 'processClass')) return undefined;
    const own = plugin.getDescription().getAPIVersion() ?? '';
    const version = own.localeCompare(declaredVersion, 'en', { numeric: true }) > 0 ? own : declaredVersion;
    const text = JSON.stringify({ name: plugin.getName(), version: '1', main: 'bbmc.Main', 'api-version': version });
    const description = new PluginDescriptionFile(new (importClass('java.io.ByteArrayInputStream'))(Buffer.from(text)));
    const rewrites: Rewrites = new (ownClass('Rewrites'))(UnsafeValues.class, unsafe, description);
    rewrites.className('org.bukkit.Bukkit');
    return rewrites;
  } catch (error) {
    // Such a server, the sandbox for one, has no rewriter that works.
    if (error instanceof JavaException) return undefined;
    throw error;
  }
}

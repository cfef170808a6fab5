import { importClass, type JavaClass } from '@bbmc/general';
import { runtimeLoader } from '@bbmc/general/internal';
import type { JavaClassLoader } from '@bbmc/java/lang';
import { Bukkit } from '#api';

/** The jar of the classes under java/src, which is beside the built modules. */
const jar = new URL('bbmc-bukkit.jar', import.meta.url);

function loaderUnder(parent: JavaClassLoader | null): (name: string) => JavaClass {
  const url = new (importClass('java.net.URL'))(jar.href);
  const loader = new (importClass('java.net.URLClassLoader'))([url], parent);
  return (name) => importClass(loader.loadClass(`bbmc.bukkit.${name}`));
}

let onServer: ((name: string) => JavaClass) | undefined;
const classes = new Map<string, JavaClass>();

/** One of this package's own Java classes. */
export function ownClass(name: 'EventRoute' | 'ScriptCommand' | 'Blocks' | 'EventClassWriter'): JavaClass {
  if (!classes.has(name)) {
    onServer ??= loaderUnder(Bukkit.class.getClassLoader());
    // The writer needs ASM and nothing of the server, which may have a copy of another version.
    classes.set(name, (name === 'EventClassWriter' ? loaderUnder(runtimeLoader() as JavaClassLoader) : onServer)(name));
  }
  return classes.get(name);
}

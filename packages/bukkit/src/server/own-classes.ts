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

/** These need ASM and nothing of the server, which may have a copy of another version. */
type Writer = 'EventClassWriter' | 'Rewrites';

let onServer: ((name: string) => JavaClass) | undefined;
let withAsm: typeof onServer;
const classes = new Map<string, JavaClass>();

function load(name: string): JavaClass {
  if (name === 'EventClassWriter' || name === 'Rewrites') {
    withAsm ??= loaderUnder(runtimeLoader() as JavaClassLoader);
    return withAsm(name);
  }
  onServer ??= loaderUnder(Bukkit.class.getClassLoader());
  return onServer(name);
}

/** These need Paper's Brigadier. */
type OnPaper = 'LateSuggestions' | 'ShownWith';

/** These keep menus and bars safe with no JavaScript. */
type OnScreen = 'Screens' | 'MenuGuard' | 'MenuWindow' | 'Displays';

/** These loop over blocks. */
type InBulk = `blocks.${'Blocks' | 'Palette' | 'ChunkHold' | 'ChunkFill'}`;

/** One of this package's own Java classes. */
export function ownClass(
  name: 'EventRoute' | 'ScriptCommand' | 'KeptPermissions' | InBulk | OnPaper | OnScreen | Writer,
): JavaClass {
  if (!classes.has(name)) classes.set(name, load(name));
  return classes.get(name);
}

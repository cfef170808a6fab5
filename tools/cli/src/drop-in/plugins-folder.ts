import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isJar, readPluginJar } from '@bbmc/host/internal';

/** Whether a jar has been written straight to where a server looks for it. */
export const isInPluginsFolder = (jar: string) => basename(dirname(resolve(jar))) === 'plugins';

export const hasDropInBeside = (jar: string) => existsSync(join(dirname(jar), 'bbmc.jar'));

/** The other jars beside this one that hold the same plugin, as a build of an earlier version leaves. */
export async function rivalsOf(jar: string, name: string): Promise<string[]> {
  const rivals: string[] = [];
  for (const other of readdirSync(dirname(jar)).filter((each) => isJar(each) && each !== basename(jar))) {
    // Java plugins, and files that are damaged, are the server's to judge.
    const about = await readPluginJar(join(dirname(jar), other)).catch(() => undefined);
    if (about?.name === name) rivals.push(other);
  }
  return rivals;
}

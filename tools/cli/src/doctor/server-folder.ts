import { accessSync, constants, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { currentPlatform, readPluginJar } from '@bbmc/host/internal';
import { findJdk } from '@bbmc/native';
import { unzipSync } from 'fflate';
import { eulaAddress, eulaState } from '../dev/eula.js';
import { attempt, type Finding, ok, problem, warning } from './finding.js';

export function looksLikeServer(folder: string): boolean {
  return ['server.properties', 'eula.txt'].some((name) => existsSync(join(folder, name)));
}

export async function checkServerFolder(folder: string): Promise<Finding[]> {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    return [problem(`${resolve(folder)} is not a folder. Give the one that holds the server's jar.`)];
  }
  const servers: Finding[] = [];
  for (const name of jarsIn(folder)) servers.push(...(await attempt(() => checkServerJar(folder, name))));
  if (servers.length === 0) servers.push(problem(`${resolve(folder)} has no server jar. Put Paper's there.`));
  return [...checkWritable(folder), ...servers, checkEula(folder), ...(await checkPlugins(join(folder, 'plugins')))];
}

function jarsIn(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder) : []).filter((name) => /\.jar$/i.test(name)).sort();
}

function checkWritable(folder: string): Finding[] {
  try {
    accessSync(folder, constants.W_OK);
    return [];
  } catch {
    return [problem(`This user cannot write to ${resolve(folder)}. Change its owner or its permissions.`)];
  }
}

function checkServerJar(folder: string, name: string): Finding[] {
  let entries: Record<string, Uint8Array | undefined>;
  try {
    const filter = (entry: { name: string }) => ['META-INF/MANIFEST.MF', 'version.json'].includes(entry.name);
    entries = unzipSync(readFileSync(join(folder, name)), { filter });
  } catch {
    return [problem(`${name} is damaged, or is not a jar. Download it again.`)];
  }
  const text = (entry: string) => new TextDecoder().decode(entries[entry]);
  if (!/^Main-Class:/m.test(text('META-INF/MANIFEST.MF'))) {
    return [warning(`${name} cannot be started. If it is a plugin, move it to the plugins folder.`)];
  }
  const needed = Number(/"java_version"\s*:\s*(\d+)/.exec(text('version.json'))?.[1] ?? 17);
  try {
    return [ok(`${name} can run on Java ${findJdk({ minVersion: needed }).version}`)];
  } catch {
    return [problem(`${name} needs Java ${Math.max(needed, 17)} or newer. Install it, or point JAVA_HOME at it.`)];
  }
}

function checkEula(folder: string): Finding {
  if (eulaState(folder) === 'accepted') return ok('eula.txt says that the EULA is accepted');
  return warning(`Mojang's EULA is not accepted. If you accept it (${eulaAddress}), put eula=true in eula.txt.`);
}

async function checkPlugins(folder: string): Promise<Finding[]> {
  const jarsByName = new Map<string, string>();
  async function checkPlugin(jar: string): Promise<Finding[]> {
    const info = await readPluginJar(join(folder, jar));
    if (!info) return [];
    const twin = jarsByName.get(info.name.toLowerCase());
    jarsByName.set(info.name.toLowerCase(), jar);
    if (twin) return [problem(`plugins/${twin} and plugins/${jar} are both ${info.name}. Remove one.`)];
    if (!info.platforms || info.platforms.includes(currentPlatform())) {
      return [ok(`plugins/${jar} is the bbmc plugin ${info.name} ${info.version}`)];
    }
    const built = info.platforms.join(', ');
    return [problem(`plugins/${jar} has native dependencies for ${built}. Build it on ${currentPlatform()}.`)];
  }
  const findings: Finding[] = [];
  for (const jar of jarsIn(folder)) findings.push(...(await attempt(() => checkPlugin(jar))));
  return findings;
}

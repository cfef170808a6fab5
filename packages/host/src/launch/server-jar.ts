import { readFileSync, statSync } from 'node:fs';
import { BbmcError } from '@bbmc/native';
import { strFromU8, unzipSync } from 'fflate';

/** What `java -jar` learns from a jar before it runs it. */
export interface ServerJar {
  readonly mainClass: string;
  /** The JVM options that stand in for the manifest's attributes, which only the `java` command reads. */
  readonly jvmOptions: string[];
  readonly hasAgent: boolean;
  /** The oldest Java that the jar runs on. */
  readonly minJava: number;
}

export function readServerJar(file: string): ServerJar {
  const refuse = (problem: string) => new BbmcError('SERVER_JAR', `${file} ${problem}`);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw refuse('does not exist. Name the jar of a Paper, Spigot, Purpur or Folia server.');
  const bytes = readFileSync(file);
  const entry = (name: string) => {
    try {
      return unzipSync(bytes, { filter: (found) => found.name === name })[name];
    } catch {
      throw refuse('is not a jar, or is damaged. Download it again.');
    }
  };

  const manifest = mainAttributes(strFromU8(entry('META-INF/MANIFEST.MF') ?? new Uint8Array(), true));
  const mainClass = manifest.get('main-class');
  if (!mainClass || entry('plugin.yml')) {
    throw refuse(
      entry('plugin.yml')
        ? "is a plugin. Put it in the plugins folder, and name the server's jar."
        : 'cannot be run: its manifest has no Main-Class.',
    );
  }
  if (mainClass.startsWith('bbmc.launcher.')) throw refuse("is bbmc's own launcher. Name the server's jar.");

  const opened = ['add-opens', 'add-exports'].flatMap((name) =>
    (manifest.get(name)?.match(/\S+/g) ?? []).map((target) => `--${name}=${target}=ALL-UNNAMED`),
  );
  const nativeAccess = manifest.has('enable-native-access') ? ['--enable-native-access=ALL-UNNAMED'] : [];
  // Paperclip's main class is old on purpose; the server inside states its Java in version.json.
  const stated = /"java_version"\s*:\s*(\d+)/.exec(strFromU8(entry('version.json') ?? new Uint8Array()))?.[1];
  const classVersion = entry(`${mainClass.replaceAll('.', '/')}.class`)?.[7] ?? 0;
  return {
    mainClass,
    jvmOptions: [...opened, ...nativeAccess],
    hasAgent: manifest.has('launcher-agent-class'),
    minJava: Math.max(Number(stated ?? 0), classVersion - 44),
  };
}

/** By lower-case name. Long lines are folded by bytes, so the text is decoded only after they are joined. */
function mainAttributes(latin1: string): Map<string, string> {
  const [section = ''] = latin1.replace(/\r\n?/g, '\n').replaceAll('\n ', '').split('\n\n');
  const lines = Buffer.from(section, 'latin1')
    .toString()
    .matchAll(/^([\w-]+): (.*)$/gm);
  return new Map([...lines].map(([, name = '', value = '']) => [name.toLowerCase(), value.trim()]));
}

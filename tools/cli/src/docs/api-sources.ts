import { basename } from 'node:path';
import { sourcesOfJdk } from '@bbmc/bindgen/internal';
import { findJdk, type Jdk, JdkNotFoundError } from '@bbmc/native';

const text = [
  'minimessage',
  'logger-slf4j',
  'serializer-gson',
  'serializer-json',
  'serializer-legacy',
  'serializer-plain',
];

/** The libraries that `@bbmc/bukkit` declares, in the versions of its index's baseline. */
export const apiLibraries: readonly { label: string; coordinates: string[] }[] = [
  { label: 'Paper', coordinates: ['io.papermc.paper:paper-api:1.21.11-R0.1-SNAPSHOT'] },
  {
    label: 'Adventure',
    coordinates: ['api', 'key', ...text.map((name) => `text-${name}`)].map(
      (name) => `net.kyori:adventure-${name}:4.26.1`,
    ),
  },
  { label: 'BungeeCord chat', coordinates: ['net.md-5:bungeecord-chat:1.21-R0.3'] },
];

export function sourcesArtifact(coordinates: string): string {
  return coordinates.replace(/^([^:]+:[^:]+):([^:]+)$/, '$1:jar:sources:$2');
}

/** By its name, in which a snapshot may have the time of its build. */
export function isJarOf(coordinates: string, file: string): boolean {
  return basename(file).startsWith(
    `${coordinates
      .split(':')
      .slice(1)
      .join('-')
      .replace(/-SNAPSHOT$/, '')}-`,
  );
}

/** The newest JDK that has its sources, since the declarations go up to the newest Java. Without one, the usual JDK. */
export function jdkForSources(): Jdk {
  const usual = findJdk();
  let best = usual;
  for (let newer = newerThan(usual); newer; newer = newerThan(newer)) if (sourcesOfJdk(newer)) best = newer;
  return best;
}

function newerThan({ version }: Jdk): Jdk | undefined {
  try {
    return findJdk({ minVersion: version + 1 });
  } catch (error) {
    if (error instanceof JdkNotFoundError) return undefined;
    throw error;
  }
}

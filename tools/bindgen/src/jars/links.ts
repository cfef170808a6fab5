import type { Jdk } from '@bbmc/native';
import type { ApiType } from '../api/model.js';

/** Maven's and Gradle's caches both have a jar's coordinates in its path. */
const caches = [
  /\/repository\/(?<group>[\w./-]+)\/(?<artifact>[\w.-]+)\/(?<version>[\w.+-]+)\/\k<artifact>-\k<version>\.jar$/,
  /\/files-2\.1\/(?<group>[\w.-]+)\/(?<artifact>[\w.-]+)\/(?<version>[\w.+-]+)\/\w+\/[^/]+\.jar$/,
];

/** Where the Javadoc of a class from the JDK, or from a library on Maven Central, is online. */
export function knownJavadocUrl({ origin = '' }: ApiType, jdk: Jdk): string | undefined {
  if (/^(java|jdk)(\.[a-z0-9]+)+$/.test(origin) && !origin.endsWith('.jar')) {
    return `https://docs.oracle.com/en/java/javase/${jdk.version}/docs/api/${origin}/`;
  }
  const found = caches.map((pattern) => pattern.exec(origin.replaceAll('\\', '/'))?.groups).find(Boolean);
  // Maven Central has no snapshots.
  if (!found || found.version?.endsWith('-SNAPSHOT')) return undefined;
  return `https://javadoc.io/doc/${found.group?.replaceAll('/', '.')}/${found.artifact}/${found.version}/`;
}

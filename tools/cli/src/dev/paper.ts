import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cacheFolder, DownloadError, download } from '@bbmc/testing/internal';
import { findPaperBuild, offlineHint, type PaperBuild } from './paper-api.js';

/** The version of the API that `@bbmc/bukkit` is typed for. */
export const defaultMinecraft = '1.21.11';

const jarOf = ({ version, id }: PaperBuild) => cacheFolder('paper', `paper-${version}-${id}.jar`);
const recordOf = (version: string) => cacheFolder('paper', `${version}.v1.json`);

/** The build to run: PaperMC's newest, or when they cannot be asked, the one that was downloaded last. */
export async function choosePaperBuild(version: string): Promise<PaperBuild> {
  try {
    const build = await findPaperBuild(version);
    if (!build.stable) console.error(`Paper ${version} has no stable build yet. Using build ${build.id}.`);
    return build;
  } catch (error) {
    const kept = error instanceof DownloadError ? lastDownloaded(version) : undefined;
    if (!kept) throw error;
    console.error(`PaperMC cannot be asked for a newer build. Using Paper ${kept.version} build ${kept.id}.`);
    return kept;
  }
}

/** The path of the build's jar in the cache. */
export async function downloadPaper(build: PaperBuild, askedFor: string): Promise<string> {
  const { version, id, url, size, sha256 } = build;
  const checksum = { algorithm: 'sha256', value: sha256 } as const;
  const label = `Paper ${version} build ${id}`;
  const jar = await download({ url, size, checksum, label, offlineHint, file: jarOf(build) });
  for (const name of [version, askedFor]) writeFileSync(recordOf(name), JSON.stringify(build));
  return jar;
}

function lastDownloaded(version: string): PaperBuild | undefined {
  try {
    const build: PaperBuild = JSON.parse(readFileSync(recordOf(version), 'utf8'));
    return existsSync(jarOf(build)) ? build : undefined;
  } catch {
    return undefined;
  }
}

/** Paper downloads Minecraft itself when it first starts, and Java does not read the proxy from the environment. */
export function javaProxyOptions(): string[] {
  const proxy = process.env.https_proxy || process.env.HTTPS_PROXY;
  if (!proxy?.startsWith('http://') || !URL.canParse(proxy)) return [];
  const { hostname, port } = new URL(proxy);
  return [`-Dhttps.proxyHost=${hostname}`, `-Dhttps.proxyPort=${port || 80}`];
}

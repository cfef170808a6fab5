import { BbmcError } from '@bbmc/native';
import { DownloadError, fetchJson } from '@bbmc/testing/internal';

/** One build of Paper, as version 3 of PaperMC's download service describes it. */
export interface PaperBuild {
  readonly version: string;
  readonly id: number;
  readonly stable: boolean;
  readonly minJava: number;
  readonly url: string;
  readonly size: number;
  readonly sha256: string;
}

interface BuildAnswer {
  id: number;
  channel: string;
  downloads?: Record<string, { url: string; size: number; checksums?: { sha256: string } } | undefined>;
}

export const offlineHint = 'To work with no download, add --server sandbox.';
export const isVersion = (text: string) => /^\d[\w.-]*$/.test(text);

/** The newest build of a version, a stable one if there is any. For `latest`, the newest version that has one. */
export async function findPaperBuild(version: string): Promise<PaperBuild> {
  if (version !== 'latest') {
    const build = await newestBuild(version);
    if (build) return build;
    throw new BbmcError('PAPER_VERSION', `PaperMC lists no build of ${version}. Choose another with --minecraft.`);
  }
  for (const release of (await releases()).slice(0, 5)) {
    const build = await newestBuild(release);
    if (build?.stable) return build;
  }
  throw new BbmcError('PAPER_VERSION', 'PaperMC lists no stable version. Choose one with --minecraft.');
}

function ask(path: string): Promise<unknown> {
  const service = (process.env.BBMC_PAPER_DOWNLOADS || 'https://fill.papermc.io').replace(/\/+$/, '');
  return fetchJson(`${service}/v3/projects/paper${path}`, { label: "The list of Paper's builds", offlineHint });
}

/** Newest first, without previews. */
async function releases(): Promise<string[]> {
  const project = (await ask('')) as { versions?: Record<string, string[]> } | null;
  return Object.values(project?.versions ?? {})
    .flat()
    .filter((version) => /^\d+(\.\d+)*$/.test(version))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
}

async function newestBuild(version: string): Promise<PaperBuild | undefined> {
  const about = (await ask(`/versions/${version}`).catch(async (error) => {
    if (!(error instanceof DownloadError && error.status === 404)) throw error;
    const known = (await releases()).slice(0, 8).join(', ') || 'none';
    throw new BbmcError('PAPER_VERSION', `There is no Paper ${version}. Its newest versions are: ${known}.`);
  })) as { version?: { java?: { version?: { minimum?: number } } } } | null;

  const answer = await ask(`/versions/${version}/builds`);
  if (!Array.isArray(answer)) throw unexpected();
  const isStable = ({ channel }: BuildAnswer) => channel === 'STABLE' || channel === 'RECOMMENDED';
  const builds = (answer as BuildAnswer[]).toSorted((a, b) => b.id - a.id);
  const chosen = builds.find(isStable) ?? builds[0];
  if (!chosen) return undefined;
  const file = chosen.downloads?.['server:default'];
  if (!Number.isInteger(chosen.id) || typeof file?.url !== 'string' || !file.checksums?.sha256) throw unexpected();
  const minJava = about?.version?.java?.version?.minimum ?? 21;
  const { url, size, checksums } = file;
  return { version, id: chosen.id, stable: isStable(chosen), minJava, url, size, sha256: checksums.sha256 };
}

function unexpected(): BbmcError {
  return new BbmcError(
    'PAPER_SERVICE',
    "PaperMC's list of builds is not in the form that bbmc knows. Download Paper yourself, and use --server FILE.jar.",
  );
}

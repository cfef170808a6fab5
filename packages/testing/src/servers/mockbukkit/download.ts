import { BbmcError } from '@bbmc/native';
import { download, fetchText } from '../../download/download.js';
import { type Artifact, folderOf } from './artifacts.js';

/** It also serves what Maven Central has, whose own terms forbid programs to use it as a download site. */
const paperRepository = 'https://repo.papermc.io/repository/maven-public';

/** Downloads a jar to `file`, checked against the checksum that its repository publishes. */
export async function downloadArtifact(artifact: Artifact, file: string): Promise<string> {
  const repository = process.env.BBMC_MAVEN_REPOSITORY || paperRepository;
  const folder = `${repository.replace(/\/+$/, '')}/${folderOf(artifact)}`;
  const subject = {
    label: `${artifact.name} ${artifact.version}`,
    offlineHint: 'The sandbox needs no download: use --server sandbox.',
  };
  const unusable = (problem: string) =>
    new BbmcError('DOWNLOAD_FAILED', `${subject.label} could not be downloaded: ${problem}.`);

  let version = artifact.version;
  if (version.endsWith('-SNAPSHOT')) {
    // A snapshot's file is named after its latest build.
    const metadata = await fetchText(`${folder}/maven-metadata.xml`, subject);
    const time = /<timestamp>([\d.]+)</.exec(metadata)?.[1];
    const build = /<buildNumber>(\d+)</.exec(metadata)?.[1];
    if (!time || !build) throw unusable('the repository lists no build of it');
    version = version.replace(/SNAPSHOT$/, `${time}-${build}`);
  }

  const url = `${folder}/${artifact.name}-${version}.jar`;
  const value = /^[0-9a-f]{40}\b/i.exec((await fetchText(`${url}.sha1`, subject)).trim())?.[0];
  if (!value) throw unusable('the repository has no checksum for it');
  return download({ ...subject, url, file, checksum: { algorithm: 'sha1', value } });
}

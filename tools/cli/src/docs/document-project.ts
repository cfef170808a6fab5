import { existsSync } from 'node:fs';
import { documentPackages, sourcesOfJdk } from '@bbmc/bindgen/internal';
import type { ResolveOptions } from '@bbmc/maven';
import { paperRepositories, resolveEach } from '@bbmc/maven/internal';
import { BbmcError } from '@bbmc/native';
import { paint } from '../frame/colour.js';
import { warn } from '../frame/warn.js';
import { isCoordinates } from '../libraries/inputs.js';
import { apiLibraries, isJarOf, jdkForSources, sourcesArtifact } from './api-sources.js';
import { installedPackages } from './installed-packages.js';

/**
 * Puts the Javadoc into a project's declarations, and says what it did. Sources that cannot be had get a warning.
 * @param options `sources` are jars, folders and coordinates, which come before the usual ones
 */
export async function documentProject(
  project: string,
  options: ResolveOptions & { sources?: readonly string[] } = {},
): Promise<void> {
  const { sources: given = [] } = options;
  const packages = installedPackages(project);
  const files = given.filter((each) => !isCoordinates(each));
  const absent = files.find((file) => !existsSync(file));
  if (absent) throw new BbmcError('UNREADABLE_INPUT', `Cannot read ${absent}: there is no such file or folder.`);
  const jdk = jdkForSources();
  const ofJdk = sourcesOfJdk(jdk);

  const wanted = [
    ...given.filter(isCoordinates).map((each) => ({ label: each, coordinates: [each] })),
    ...(packages.some(({ name }) => name === '@bbmc/bukkit') ? apiLibraries : []),
  ].flatMap(({ label, coordinates }) =>
    coordinates
      .filter((each) => !files.some((file) => isJarOf(each, file)))
      .map((each) => ({ label, artifact: sourcesArtifact(each) })),
  );
  const repositories = { ...options.repositories, ...paperRepositories };
  const artifacts = wanted.map(({ artifact }) => artifact);
  const outcomes = artifacts.length > 0 ? await resolveEach(artifacts, { ...options, repositories }) : [];

  const { comments, unreadable } = documentPackages({
    packages: packages.map(({ folder }) => folder),
    sources: [...files, ...outcomes.filter((each) => typeof each === 'string'), ...(ofJdk ? [ofJdk] : [])],
    jdk,
  });
  for (const [at, { name }] of packages.entries()) {
    const count = comments[at] ?? 0;
    if (count > 0) console.log(`${paint('green', 'Documented')} ${count.toLocaleString('en')} declarations of ${name}`);
  }

  for (const { message } of unreadable) warn(message);
  if (!ofJdk) warn(`${jdk.home} has no lib/src.zip, so the JDK's Javadoc was not added. Install the JDK's sources.`);
  const failures = outcomes.flatMap((outcome, at) => (typeof outcome === 'string' ? [] : { ...wanted[at], outcome }));
  if (failures[0]) {
    const labels = new Intl.ListFormat('en').format(new Set(failures.map(({ label = '' }) => label)));
    warn(
      `The sources of ${labels} could not be fetched. ${failures[0].outcome.message}\n` +
        'The project works without them, and hovers there show a link. To try again, run "bbmc docs" in it.',
    );
  }
}

import { mavenJars } from '@bbmc/build/maven';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { libraryArtifacts } from '../src/servers/mockbukkit/artifacts.js';

/** Tests download nothing by themselves. Where the Paper API is given, Maven supplies the rest of mockbukkit. */
export function setup() {
  if (process.env.BBMC_PAPER_API) {
    const coordinates = libraryArtifacts.map(({ group, name, version }) => `${group}:${name}:${version}`);
    mavenJars(coordinates, { transitive: false });
  }
  const { available, reason } = mockbukkitAvailable();
  if (!available) console.log(`The mockbukkit tests are skipped. ${reason}`);
}

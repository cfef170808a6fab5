import { homedir } from 'node:os';
import { checkedCoordinates } from './coordinates.js';
import { MavenError } from './errors.js';
import { type MavenSetup, mavenSetup } from './settings.js';

/** The options of `resolveClasspath`. */
export interface ResolveOptions {
  /**
   * More repositories, each an address under the id that `settings.xml` knows it by. They come after those of the
   * settings, and before Maven Central.
   */
  readonly repositories?: Readonly<Record<string, string>> | undefined;
  /** Dependencies to leave out, each as `GROUP:NAME`. Either part may be `*`. */
  readonly exclude?: readonly string[] | undefined;
  /** Use the local repository alone. */
  readonly offline?: boolean | undefined;
  /** Gets a line for each download and each warning. The default writes them to standard error. */
  readonly log?: ((line: string) => void) | undefined;
}

export interface Request {
  /** A verb and its value on each line, for the program in java/. */
  readonly text: string;
  readonly setup: MavenSetup;
}

const central = 'https://repo.maven.apache.org/maven2';

/** Where the Paper API is, after Maven Central, so that PaperMC is asked only for what it alone has. */
export const paperRepositories = { central, papermc: 'https://repo.papermc.io/repository/maven-public' } as const;

/** @param mode `sources` adds each library's sources, and `alone` leaves out all dependencies */
export function requestFor(
  coordinates: readonly string[],
  options: ResolveOptions,
  mode?: 'sources' | 'alone',
): Request {
  if (!Array.isArray(coordinates)) {
    throw new MavenError('MAVEN_COORDINATES', `Give an array of coordinates, and not ${JSON.stringify(coordinates)}.`);
  }
  const setup = mavenSetup();
  const mirror = process.env.BBMC_MAVEN_REPOSITORY;
  const repositories = [...Object.entries(options.repositories ?? {}), ['central', central] as const];
  const lines = [
    ...coordinates.map((each) => `artifact ${checkedCoordinates(each)}`),
    ...(options.exclude ?? []).map((each) => `exclude ${checkedExclusion(each)}`),
    ...repositories.map(([id, url]) => `repository ${checkedId(id)} ${checkedUrl(url, `The repository ${id}`)}`),
    ...setup.properties.map((each) => `property ${each}`),
    `home ${homedir()}`,
    `userSettings ${setup.userSettings}`,
    setup.globalSettings && `globalSettings ${setup.globalSettings}`,
    mirror && `mirror ${checkedUrl(mirror, 'BBMC_MAVEN_REPOSITORY')}`,
    (options.offline || setup.offline) && 'offline yes',
    mode && `${mode} yes`,
  ];
  return { text: lines.filter(Boolean).join('\n'), setup };
}

function checkedExclusion(text: string): string {
  if (/^([\w.+-]+|\*):([\w.+-]+|\*)$/.test(text)) return text;
  throw new MavenError('MAVEN_COORDINATES', `${JSON.stringify(text)} cannot be excluded. Write GROUP:NAME.`);
}

function checkedId(id: string): string {
  if (/^[a-z0-9][\w.-]*$/i.test(id)) return id;
  const problem = `${JSON.stringify(id)} cannot be the id of a repository.`;
  throw new MavenError('MAVEN_SETTINGS', `${problem} Use letters, digits, dots and hyphens.`);
}

function checkedUrl(text: string, subject: string): string {
  if (/^(https?|file):/i.test(text) && URL.canParse(text)) {
    const url = new URL(text);
    // Maven decodes each escape of a file's address as one character, which would break those of UTF-8.
    return (url.protocol === 'file:' ? url.href.replace(/(%[89a-f]\w)+/gi, decodeURIComponent) : url.href).replace(
      /\/+$/,
      '',
    );
  }
  throw new MavenError('MAVEN_SETTINGS', `${subject} must be an https, http or file address, and not "${text}".`);
}

import type { Answer, Found } from './answer.js';
import { errorFor, type MavenError } from './errors.js';
import { type ResolveOptions, requestFor } from './request.js';
import { ask, askSync } from './resolver.js';

/** An artifact's file, or why it could not be had. */
export type Outcome = string | MavenError;

export interface Library {
  readonly coordinates: string;
  readonly file: string;
  /** False for one that is there only as a dependency. */
  readonly asked: boolean;
  /** Whether it came with a usable POM. Without one, its dependencies are unknown. */
  readonly described: boolean;
  /** Its sources jar, if those were wanted. */
  readonly sources: Outcome | undefined;
}

const toStandardError = (line: string) => void process.stderr.write(`${line}\n`);

/**
 * The jars of some libraries and of all that they need at run time, for the `classpath` of `startJvm`. What the local
 * repository lacks is downloaded, as Maven's settings say.
 * @param coordinates each `GROUP:NAME:VERSION`, or `GROUP:NAME:EXTENSION:CLASSIFIER:VERSION`
 */
export async function resolveClasspath(
  coordinates: readonly string[],
  options: ResolveOptions = {},
): Promise<string[]> {
  return (await resolveLibraries(coordinates, options)).map(({ file }) => file);
}

export async function resolveLibraries(
  coordinates: readonly string[],
  options: ResolveOptions & { readonly sources?: boolean } = {},
): Promise<Library[]> {
  const { log = toStandardError } = options;
  const request = requestFor(coordinates, options, options.sources ? 'sources' : undefined);
  const libraries = coordinates.length === 0 ? [] : librariesIn(await ask(request, log));
  for (const each of libraries.filter(({ described }) => !described)) {
    log(`warning: The POM of ${each.coordinates} is missing or invalid, so its dependencies are left out.`);
  }
  return libraries;
}

/** From the local repository alone. */
export function localLibraries(coordinates: readonly string[], options: ResolveOptions = {}): Library[] {
  return librariesIn(askSync(requestFor(coordinates, { ...options, offline: true })));
}

/** Each artifact without its dependencies. One that fails does not stop the others. */
export async function resolveEach(coordinates: readonly string[], options: ResolveOptions = {}): Promise<Outcome[]> {
  const answer = await ask(requestFor(coordinates, options, 'alone'), options.log ?? toStandardError);
  return foundIn(answer).map((found) => outcomeOf(found, answer));
}

function librariesIn(answer: Answer): Library[] {
  return foundIn(answer).flatMap((found) => {
    const { coordinates, asked = false, sources } = found;
    const file = outcomeOf(found, answer);
    if (typeof file !== 'string') throw file;
    // A POM only gathers other libraries.
    if (file.endsWith('.pom')) return [];
    const described = !answer.undescribed.includes(coordinates);
    return { coordinates, file, asked, described, sources: sources && outcomeOf(sources, answer) };
  });
}

function foundIn(answer: Answer): readonly Found[] {
  if (answer.problem) throw errorFor(answer.problem, answer);
  return answer.found ?? [];
}

function outcomeOf({ file = '', problem, through }: Found, answer: Answer): Outcome {
  return problem ? errorFor(problem, answer, through) : file;
}

import { existsSync } from 'node:fs';
import type { ResolveOptions } from '@bbmc/maven';
import { looksLikeCoordinates, resolveLibraries } from '@bbmc/maven/internal';

export interface ResolvedInputs {
  readonly inputs: string[];
  /** What the libraries depend on. */
  readonly classpath: string[];
  readonly sources: string[];
  /** Why a library has no sources. */
  readonly problems: string[];
}

/** A file of that name wins. */
export const isCoordinates = (input: string) => looksLikeCoordinates(input) && !existsSync(input);

/** Puts jars in the place of the coordinates among some inputs. Those are resolved together, as one project's are. */
export async function resolveInputs(
  given: readonly string[],
  options: ResolveOptions & { sources: boolean },
): Promise<ResolvedInputs> {
  const coordinates = given.filter(isCoordinates);
  const libraries = coordinates.length > 0 ? await resolveLibraries(coordinates, options) : [];
  const asked = libraries.filter((library) => library.asked);
  return {
    inputs: [...given.filter((input) => !coordinates.includes(input)), ...asked.map(({ file }) => file)],
    classpath: libraries.filter((library) => !library.asked).map(({ file }) => file),
    sources: asked.flatMap(({ sources }) => (typeof sources === 'string' ? sources : [])),
    problems: asked.flatMap(({ coordinates, sources }) => {
      if (typeof sources !== 'object') return [];
      const reason = sources.code === 'MAVEN_NOT_FOUND' ? 'No sources are published for it.' : sources.message;
      return `${coordinates} gets no Javadoc on hover. ${reason}`;
    }),
  };
}

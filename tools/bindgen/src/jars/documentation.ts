import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Jdk } from '@bbmc/native';
import type { ApiType } from '../api/model.js';
import type { DocOptions } from '../declarations/docs.js';
import { Hierarchy } from '../java-types/hierarchy.js';
import { Javadoc } from '../javadoc/javadoc.js';
import type { Library } from '../modules/library.js';
import { Sources, sourcesOfJdk } from '../sources/sources.js';

interface Wanted {
  readonly inputs: readonly string[];
  readonly classpath?: readonly string[] | undefined;
  readonly sources?: readonly string[] | undefined;
}

export interface Documentation {
  /** The given types, with the parameter names of their sources. */
  readonly types: ApiType[];
  readonly prose: DocOptions['prose'];
  /** Why some sources that were found, and not given, could not be read. */
  readonly problems: string[];
}

/**
 * The Javadoc for some types, if the inputs have sources. Those of the class path and of the JDK then supply what is
 * inherited from there.
 */
export function documentationFor(
  { inputs, classpath = [], sources: given = [] }: Wanted,
  types: readonly ApiType[],
  libraries: readonly Library[],
  jdk: Jdk,
): Documentation | undefined {
  const own = [...given, ...beside(inputs).filter((file) => !given.some((each) => resolve(each) === resolve(file)))];
  const ofJdk = sourcesOfJdk(jdk);
  const hasModule = inputs.some((input) => !existsSync(input));
  if (own.length === 0 && !(hasModule && ofJdk)) return undefined;

  const hierarchy = new Hierarchy([...types, ...libraries.flatMap((library) => library.types)]);
  const sources = new Sources(own, { jdk });
  const names = new Set(types.flatMap(({ name }) => [...hierarchy.ancestors(name).keys()]));
  const lacking = [...names].flatMap((name) => hierarchy.get(name) ?? []).filter((type) => !sources.declares(type));
  const unreadable = sources.addFor(lacking, [...beside(classpath), ...(ofJdk ? [ofJdk] : [])], jdk);

  let javadoc: Javadoc | undefined;
  return {
    types: types.map((type) => sources.withParameterNames(type)),
    prose(place, link) {
      javadoc ??= new Javadoc(sources, hierarchy, link);
      return javadoc.linesFor(place);
    },
    problems: unreadable.map(({ message }) => message),
  };
}

function beside(jars: readonly string[]): string[] {
  const files = jars.filter((jar) => jar.endsWith('.jar')).map((jar) => jar.replace(/\.jar$/, '-sources.jar'));
  return files.filter((file) => existsSync(file));
}

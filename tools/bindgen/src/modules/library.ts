import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseIndex } from '../api/format.js';
import type { ApiType } from '../api/model.js';
import { IndexFormatError } from '../errors.js';

/** Where a top-level class is exported. */
export type Export = readonly [specifier: string, name: string];

/** A package of generated declarations, which those of other jars refer to rather than repeat. */
export interface Library {
  types: ApiType[];
  exports: ReadonlyMap<string, Export>;
  /** The root of the online Javadoc for each Java package. */
  javadoc: ReadonlyMap<string, string>;
}

const FORMAT = 1;

/** The text of a `library.json`. `index` is the way from that file to the API index. */
export function libraryManifest(index: string, { exports, javadoc }: Omit<Library, 'types'>): string {
  return `${JSON.stringify({ format: FORMAT, index, exports: [...exports], javadoc: [...javadoc] })}\n`;
}

export function loadLibrary(manifestFile: string): Library {
  const { format, index, exports, javadoc } = JSON.parse(readFileSync(manifestFile, 'utf8'));
  if (format !== FORMAT)
    throw new IndexFormatError(1, `${manifestFile} has format ${format}, and this bbmc reads ${FORMAT}`);
  const { types } = parseIndex(readFileSync(join(dirname(manifestFile), index), 'utf8'));
  return { types, exports: new Map(exports), javadoc: new Map(javadoc) };
}

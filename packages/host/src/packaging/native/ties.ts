import type { Unbundled } from './dependencies.js';
import { nodeAbiOf, platformsOf } from './platform.js';

/** What a native dependency needs of the machine that runs it. */
export interface Tie {
  readonly name: string;
  /** None means that the package has no compiled addon. */
  readonly platforms: readonly string[];
  /** The Node ABIs that it loads in, or none if it loads in any. */
  readonly nodeAbis: readonly number[];
}

export function tieOf({ name, files }: Unbundled, contents: ReadonlyMap<string, Uint8Array>): Tie {
  const read = (names: string[]) => names.flatMap((file) => contents.get(file) ?? []);
  const addons = read([...files.keys()].filter((file) => file.endsWith('.node')));
  // A package with no addon may still carry a program.
  const binaries = addons.length > 0 ? addons : read([...files.keys()]);
  return {
    name,
    platforms: [...new Set(binaries.flatMap(platformsOf))].sort(),
    nodeAbis: [...new Set(addons.flatMap((addon) => nodeAbiOf(addon) ?? []))].sort((a, b) => a - b),
  };
}

/** The platforms on which every one of them works, or nothing if no binary ties the jar to any. */
export function commonPlatforms(ties: readonly Tie[]): string[] | undefined {
  const tied = ties.filter(({ platforms }) => platforms.length > 0);
  return tied[0]?.platforms.filter((platform) => tied.every(({ platforms }) => platforms.includes(platform)));
}

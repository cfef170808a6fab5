import { dependenciesOf, type Installed } from './installed.js';

/** A package, and its folder in the jar. */
export interface Placed extends Installed {
  readonly at: string;
}

/**
 * Lays out packages and all that they need as a node_modules tree under `base`, with no links, in which Node finds for
 * each package the same version as on disk. The packages themselves come first.
 */
export function layOut(tops: readonly Installed[], base: string): Placed[] {
  const slot = (parent: string, name: string) => `${parent}/node_modules/${name}`;
  const placed = new Map(tops.map((top) => [slot(base, top.name), { ...top, at: slot(base, top.name) }]));
  // Breadth first, so that whatever could shadow a package's dependency is in place before the package looks for it.
  const queue = Array.from(placed.values(), (top) => ({ dependent: top, scopes: [top.at, base] }));
  for (const { dependent, scopes } of queue) {
    for (const dependency of dependenciesOf(dependent)) {
      const seen = scopes.map((scope) => placed.get(slot(scope, dependency.name))).find(Boolean);
      // The second test ends a circle of conflicting versions, which only links could lay out.
      if (seen?.folder === dependency.folder || scopes.length > 16) continue;
      const next = { ...dependency, at: slot(seen ? dependent.at : base, dependency.name) };
      placed.set(next.at, next);
      queue.push({ dependent: next, scopes: seen ? [next.at, ...scopes] : [next.at, base] });
    }
  }
  return [...placed.values()];
}

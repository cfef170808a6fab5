import { type InspectOptionsStylized, inspect } from 'node:util';
import { JavaObject } from '@bbmc/general';
import type { JavaCollection, JavaMap } from '#api';
import { kindOf } from '../conversion/containers.js';

const showing = new Set<JavaObject>();

/** `ArrayList(2) [ 'a', 'b' ]`, as Node shows its own containers. It reads only the elements that it shows. */
function inspectContainer(
  container: JavaCollection | JavaMap,
  depth: number | null,
  options: InspectOptionsStylized,
): string {
  const name = container.constructor.name || container.getClass().getName();
  if (showing.has(container)) return options.stylize('[Circular]', 'special');
  if (depth !== null && depth < 0) return options.stylize(`[${name}]`, 'special');
  const size = container.size();
  const limit = Math.min(size, options.maxArrayLength ?? size);
  const elements: unknown[] = [];
  for (const element of limit > 0 ? container : []) if (elements.push(element) >= limit) break;

  const kind = kindOf(container);
  const copy =
    kind === 'map' ? new Map(elements as [unknown, unknown][]) : kind === 'set' ? new Set(elements) : elements;
  // Node counts what it leaves out from the size, and reads no further than the limit.
  Object.defineProperty(copy, Array.isArray(copy) ? 'length' : 'size', { value: size });
  showing.add(container);
  try {
    return `${name}(${size}) ${inspect(copy, { ...options, depth }).replace(/^(Map|Set)\(\d+\) /, '')}`;
  } finally {
    showing.delete(container);
  }
}

export const asContainer = {
  [inspect.custom](this: JavaCollection | JavaMap, depth: number | null, options: InspectOptionsStylized): string {
    try {
      return inspectContainer(this, depth, options);
    } catch {
      // A log line must not throw, whether the object was released or another thread changed it.
      return JavaObject.prototype[inspect.custom].call(this, depth ?? 2, options);
    }
  },
};

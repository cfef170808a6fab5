// The chains that are to be read, and how their values are put back into the shape that they were asked in.
import { isJavaObject } from '../base/java-object.js';
import { typeOfClass } from '../classes/class-object.js';
import { ValueLimitError } from '../errors/errors.js';
import { isRecord } from '../values/containers.js';
import { describeValue } from '../values/describe.js';
import type { Chain } from './chain.js';
import { Narrowing } from './instance-of.js';

/** They cross as the arguments of one Java method, which has at most 255. */
const MAX_CELLS = 128;

export interface Selected {
  readonly chain: Chain;
  /** Undefined where the value itself is wanted. */
  readonly branches?: readonly (readonly [key: string, branch: Selected])[];
}

export function parseSelection(start: Chain, selection: unknown): Selected {
  let cells = 0;
  function parse(chain: Chain, given: unknown, depth: number): Selected {
    chain.checkNesting(depth);
    if (given === true && depth > 0) return { chain };
    if (given instanceof Narrowing && depth > 0) {
      return parse(chain.narrow(typeOfClass(given.type)), given.inner, depth + 1);
    }
    const isKeyed = typeof given === 'object' && given !== null && !isJavaObject(given) && isRecord(given);
    const entries = isKeyed ? Object.entries(given) : [];
    if (entries.length === 0 || chain.type.primitive) {
      const wanted = depth === 0 ? 'an object of getters' : `true${chain.type.primitive ? '' : ' or more getters'}`;
      const found = isKeyed ? `{${Object.keys(given).join(', ')}}` : describeValue(given);
      throw chain.mismatch(`reading it takes ${wanted}, not ${found}`);
    }
    cells += entries.length;
    if (cells > MAX_CELLS) {
      throw new ValueLimitError(MAX_CELLS, `At most ${MAX_CELLS} getters of ${start.label} can be read at once.`);
    }
    return { chain, branches: entries.map(([key, inner]) => [key, parse(chain.follow(key), inner, depth + 1)]) };
  }
  return parse(start, selection, 0);
}

/** Everything below a node, each before its own branches. */
export function cellsOf({ branches = [] }: Selected): Selected[] {
  return branches.flatMap(([, branch]) => [branch, ...cellsOf(branch)]);
}

/** Builds the result from a row, which has the cells from index 1 on. */
export function assemblerOf(selected: Selected): (row: readonly unknown[]) => unknown {
  const cells = cellsOf(selected);
  const literal = ({ branches = [] }: Selected): string => {
    const properties = branches.map(([key, branch]) => {
      const cell = `row[${cells.indexOf(branch) + 1}]`;
      return `${JSON.stringify(key)}: ${branch.branches ? `${cell} ? ${literal(branch)} : null` : cell}`;
    });
    return `{ ${properties.join(', ')} }`;
  };
  // A literal costs a tenth of what adding the keys one by one does. Each key is the name of a Java getter.
  const { compileFunction } = process.getBuiltinModule('node:vm');
  const assemble = compileFunction(`return ${literal(selected)};`, ['row'], { filename: 'bbmc:reader' });
  return assemble as (row: readonly unknown[]) => unknown;
}

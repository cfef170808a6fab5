// Reads the same chains from every object of a collection.
import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { ConversionError, ValueLimitError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { typeNamed } from '../reflection/java-type.js';
import { BOOLEAN, CHAR, LONG, type Primitive } from '../reflection/primitives.js';
import { describeValue } from '../values/describe.js';
import { requireFit } from '../values/fit.js';
import { MAX_ELEMENTS } from '../values/limits.js';
import { toJavaObject } from '../values/to-java.js';
import { type JavaChain, javaSide } from './java-side.js';
import type { Selected } from './selection.js';

/** Takes one column, or an object of them, out of what Java sent. */
type Cut = (count: number, numbers: Float64Array, others: unknown[]) => unknown;

export function columnReader(selected: Selected): (sources: unknown) => unknown {
  const { label, type, java } = selected.chain;
  const numberChains: JavaChain[] = [];
  const otherChains: JavaChain[] = [];
  const cut = cutOf(selected, numberChains, otherChains);
  const { Columns, chains } = javaSide();
  const columns = new Columns(chains, java, numberChains, otherChains);
  return (sources) => {
    const [count, numbers, others] = runtime.readColumns(columns, containerOf(sources), MAX_ELEMENTS);
    if ((count as number) < 0) {
      const message = `Element ${~(count as number)} is ${describeValue(numbers)}, and this reads only ${label}.`;
      throw new ConversionError(type.name, message);
    }
    if (numbers === undefined) {
      const message = `These ${count} objects have more than ${MAX_ELEMENTS} values. Read them in parts.`;
      throw new ValueLimitError(MAX_ELEMENTS, message);
    }
    return cut(count as number, numbers as Float64Array, (others ?? []) as unknown[]);
  };
}

function cutOf({ chain, branches }: Selected, numberChains: JavaChain[], otherChains: JavaChain[]): Cut {
  if (branches) {
    const cuts = branches.map(([key, branch]) => [key, cutOf(branch, numberChains, otherChains)] as const);
    return (count, numbers, others) => {
      const group: Record<string, unknown> = {};
      for (const [key, cut] of cuts) group[key] = cut(count, numbers, others);
      return group;
    };
  }
  const primitive: Primitive | undefined = chain.type.primitive ?? chain.type.unboxed;
  if (!primitive || primitive === LONG || primitive === CHAR) {
    const index = otherChains.push(chain.java) - 1;
    return (count, _, others) => others.slice(index * count, (index + 1) * count);
  }
  const index = numberChains.push((chain.type.primitive ? chain : chain.unbox(primitive.name)).java) - 1;
  return (count, numbers) => {
    const column = numbers.subarray(index * count, (index + 1) * count);
    return primitive === BOOLEAN ? booleansOf(column) : column;
  };
}

function booleansOf(column: Float64Array): (boolean | null)[] {
  const booleans: (boolean | null)[] = new Array(column.length);
  for (let i = 0; i < column.length; i++) booleans[i] = Number.isNaN(column[i]) ? null : column[i] === 1;
  return booleans;
}

function containerOf(sources: unknown): JavaObject {
  if (isJavaObject(sources)) {
    const { supertypeNames, component } = sources[TYPE];
    const isMap = supertypeNames.has('java.util.Map') && !supertypeNames.has('java.util.Collection');
    if (component ? !component.primitive : supertypeNames.has('java.lang.Iterable') && !isMap) return sources;
  } else if (typeof sources === 'object' && sources !== null && Symbol.iterator in sources) {
    const elements = Array.isArray(sources) ? sources : [...(sources as Iterable<unknown>)];
    const parameter = { type: typeNamed('java.util.List') };
    requireFit(elements, parameter, 'The objects to read');
    return toJavaObject(elements, parameter) as JavaObject;
  }
  const message = `A collection or an array of Java objects was expected, not ${describeValue(sources)}.`;
  throw new ConversionError('java.lang.Iterable', message);
}

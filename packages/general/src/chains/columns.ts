// Reads the same chains from every object of a collection.
import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { HANDLE, TYPE } from '../base/symbols.js';
import { ConversionError, ValueLimitError } from '../errors/errors.js';
import { native } from '../frame/connection.js';
import * as runtime from '../generated/operations.js';
import { keepPastFrames } from '../objects/local-frames.js';
import { release } from '../objects/wrappers.js';
import { typeNamed } from '../reflection/java-type.js';
import { BOOLEAN, CHAR, DOUBLE, LONG, type Primitive } from '../reflection/primitives.js';
import { describeValue } from '../values/describe.js';
import { requireFit } from '../values/fit.js';
import { readElements } from '../values/from-java.js';
import { MAX_ELEMENTS } from '../values/limits.js';
import { toJavaObject } from '../values/to-java.js';
import type { Chain } from './chain.js';
import { type JavaChain, javaSide } from './java-side.js';
import { cellsOf, type Selected } from './selection.js';

/** Takes one column, or an object of them, out of what Java sent. */
type Cut = (count: number, numbers: Float64Array, others: unknown[]) => unknown;

/** Java's array for the numbers is kept up to this length, since memory that is new costs more than filling it. */
const MOST_KEPT = 2 ** 17;

export class ColumnReader {
  readonly #start: Chain;
  readonly #java: JavaObject;
  readonly #cut: Cut;
  readonly #numberColumns: number;
  /** Whether a result is nothing but views of its memory. */
  readonly #allNumbers: boolean;
  /** The memory behind each result that has not given way to another. */
  readonly #memories = new WeakMap<object, Float64Array>();
  /** A call takes it away, so that a getter or another thread that reads meanwhile cannot write to it. */
  #spare: JavaObject | null = null;

  constructor(selected: Selected) {
    const numberChains: JavaChain[] = [];
    const otherChains: JavaChain[] = [];
    this.#start = selected.chain;
    this.#cut = cutOf(selected, numberChains, otherChains);
    this.#numberColumns = numberChains.length;
    this.#allNumbers = cellsOf(selected).every((cell) => cell.branches || isNumber(cell.chain.primitiveOrBoxed));
    const { Columns, chains } = javaSide();
    this.#java = new Columns(chains, selected.chain.java, numberChains, otherChains);
  }

  read(sources: unknown, previous: object | undefined): unknown {
    const container = containerOf(sources);
    const spare = this.#spare;
    this.#spare = null;
    const sent = runtime.readColumns(this.#java, container, spare, MAX_ELEMENTS);
    const [count, numbers, others] = sent as [number, JavaObject | undefined, JavaObject | null];
    if (count < 0 || numbers === undefined) throw this.#refusal(count, numbers);

    const size = count * this.#numberColumns;
    const old = previous && this.#memories.get(previous);
    const memory = memoryFor(size, old);
    native.readRegion(DOUBLE.letter, memory, numbers[HANDLE], 0, false);
    keepPastFrames(numbers);
    if (size <= MOST_KEPT) this.#spare = numbers;
    else release(numbers);
    if (memory === old && this.#allNumbers) return previous;
    if (previous) this.#memories.delete(previous);
    const result = this.#cut(count, memory, others ? takeElements(others) : []) as object;
    this.#memories.set(result, memory);
    return result;
  }

  #refusal(count: number, element: unknown): Error {
    const { label, type } = this.#start;
    if (count < 0) {
      return new ConversionError(
        type.name,
        `Element ${~count} is ${describeValue(element)}, and this reads only ${label}.`,
      );
    }
    const message = `These ${count} objects have more than ${MAX_ELEMENTS} values. Read them in parts.`;
    return new ValueLimitError(MAX_ELEMENTS, message);
  }
}

function memoryFor(size: number, old: Float64Array | undefined): Float64Array {
  if (old === undefined || old.buffer.byteLength < size * old.BYTES_PER_ELEMENT) return new Float64Array(size);
  return old.length === size ? old : new Float64Array(old.buffer, 0, size);
}

function isNumber(primitive: Primitive | undefined): boolean {
  return primitive !== undefined && primitive !== LONG && primitive !== CHAR && primitive !== BOOLEAN;
}

function takeElements(array: JavaObject): unknown[] {
  try {
    return readElements(array);
  } finally {
    release(array);
  }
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
  const primitive = chain.primitiveOrBoxed;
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

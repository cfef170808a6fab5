// Reads several chains of getters in one call to Java.
import { type ClassLike, isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { ConversionError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { outsideLocalFrames } from '../objects/local-frames.js';
import type { ImportedClass } from '../types/classes.js';
import { describeValue } from '../values/describe.js';
import { Chain } from './chain.js';
import { ColumnReader } from './columns.js';
import { type JavaRow, javaSide } from './java-side.js';
import { assemblerOf, cellsOf, parseSelection, type Selected } from './selection.js';
import type { Checked, GetterColumns, GetterSelection, GetterValues } from './types.js';

/** What `reader` makes. Each call runs the getters again, and gives a new copy. */
export interface GetterReader<T, S> {
  /** The values of one object. Where a getter on the way gives null, so does the copy. */
  read(object: T): GetterValues<T, S>;
  /**
   * The values of many objects, in their order, with an array for each chain. Numbers are in a `Float64Array`, where
   * one that is missing is `NaN`. Other values are in plain arrays, where one that is missing is null.
   *
   * @param previous an earlier result that is no longer needed. Its numbers are overwritten, which is faster.
   */
  readAll(objects: Iterable<T>, previous?: GetterColumns<T, S>): GetterColumns<T, S>;
}

/**
 * Prepares to read chains of getters in one call to Java, as in `reader(File, { name: true, parentFile: { name: true } })`.
 * Make it once and use it often.
 */
export function reader<T extends JavaObject, const S extends GetterSelection<T>>(
  type: ImportedClass<T>,
  getters: S & Checked<T, S>,
): GetterReader<T, S>;
export function reader(type: ClassLike, getters: unknown): Record<'read' | 'readAll', (...args: never[]) => unknown> {
  const selected = outsideLocalFrames(() => parseSelection(Chain.from(type), getters));
  let one: ((source: unknown) => unknown) | undefined;
  let many: ColumnReader | undefined;
  return {
    read(object) {
      one ??= outsideLocalFrames(() => rowReader(selected));
      return one(object);
    },
    readAll(objects, previous) {
      many ??= outsideLocalFrames(() => new ColumnReader(selected));
      return many.read(objects, previous);
    },
  };
}

function rowOf(selected: Selected): JavaRow {
  const { Row, chains } = javaSide();
  const cells = cellsOf(selected).map(({ chain }) => chain.java);
  return new Row(chains, selected.chain.java, cells);
}

function rowReader(selected: Selected): (source: unknown) => unknown {
  const { type, label } = selected.chain;
  const row = rowOf(selected);
  const assemble = assemblerOf(selected);
  return (source) => {
    if (!(isJavaObject(source) && source[TYPE].isSubtypeOf(type))) {
      throw new ConversionError(type.name, `This reads only ${label}, not ${describeValue(source)}.`);
    }
    const sent = runtime.readRow(row, source);
    return assemble(sent[0] ? sent : (sent[1] as unknown[]));
  };
}

/** `implement` or `confined`. */
type Implement = (type: ClassLike, method: (...args: never[]) => void) => JavaObject;

/**
 * A Java `Consumer` for instances of a class, which calls `receive` with each and its values in one crossing. What a
 * getter throws goes to `onFault`, another `Consumer`, instead.
 */
export function compileDelivery<T>(
  type: ClassLike,
  getters: unknown,
  receive: (source: T, values: unknown) => void,
  { implement, onFault }: { implement: Implement; onFault: JavaObject },
): JavaObject {
  const selected = parseSelection(Chain.from(type), getters);
  const row = rowOf(selected);
  const assemble = assemblerOf(selected);
  const receiver = implement(row.receiverType(), (...cells: unknown[]) => receive(cells[0] as T, assemble(cells)));
  return row.sendingTo(receiver, onFault);
}

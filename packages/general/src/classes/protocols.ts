// How Java's objects take part in JavaScript's protocols: iteration, destructuring, comparison and `using`.
import type { JavaObject } from '../base/java-object.js';
import { release } from '../objects/wrappers.js';
import { numeric } from '../values/counterparts.js';
import { liveArrayMembers } from '../values/live-arrays.js';
import { ANY_ARRAY } from './prototypes.js';

interface Cursor {
  hasNext(): boolean;
  next(): unknown;
}

interface Entry {
  getKey(): unknown;
  getValue(): unknown;
}

function* elementsOf(cursor: Cursor): Generator<unknown> {
  while (cursor.hasNext()) yield cursor.next();
}

function iterableBy<T>(iterate: (object: T) => Iterator<unknown>): object {
  return {
    [Symbol.iterator](this: T): Iterator<unknown> {
      return iterate(this);
    },
  };
}

function* entriesOf(map: { entrySet(): Iterable<Entry> }): Generator<[unknown, unknown]> {
  for (const entry of map.entrySet()) yield [entry.getKey(), entry.getValue()];
}

/** A later entry wins where a type is more than one of these. */
export function protocols(): [typeName: string, members: object][] {
  const overIterator = iterableBy((source: { iterator(): Cursor }) => elementsOf(source.iterator()));
  const closing = {
    [Symbol.dispose](this: JavaObject & { close(): void }): void {
      this.close();
      release(this);
    },
  };
  return [
    ['java.util.Enumeration', iterableBy((source: { asIterator(): Cursor }) => elementsOf(source.asIterator()))],
    ['java.util.Iterator', iterableBy(elementsOf)],
    ['java.util.stream.BaseStream', overIterator],
    ['java.util.Map$Entry', iterableBy((entry: Entry) => [entry.getKey(), entry.getValue()].values())],
    ['java.util.Map', iterableBy(entriesOf)],
    ['java.lang.Iterable', overIterator],
    ['java.lang.AutoCloseable', closing],
    ['java.lang.Number', numeric],
    [ANY_ARRAY, liveArrayMembers()],
  ];
}

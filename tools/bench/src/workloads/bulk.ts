import { type Bridge, repeated, type Workloads } from './bridge.js';

export const MEGABYTE = 1 << 20;
export const STRINGS = 100_000;
/** The first fits in V8's young space, and the second does not. */
export const LIST_LENGTHS = [STRINGS, 4 * STRINGS];

export function arrayWorkloads(bridge: Bridge): Workloads {
  const Bulk = bridge.type('bbmc.bench.Bulk');
  // Whichever typed array the contestant itself uses for a byte[].
  const bytes = Bulk.megabyte();
  return {
    arrayFromJava: repeated(() => {
      const copy = Bulk.megabyte();
      return copy[0] + copy[MEGABYTE - 1];
    }),
    arrayToJava: repeated(() => Bulk.take(bytes)),
  };
}

/** Each ends with a JavaScript `Array` or `Map` of strings, and counts the characters of its last element. */
export function collectionWorkloads(bridge: Bridge): Workloads {
  const Bulk = bridge.type('bbmc.bench.Bulk');
  const checkList = (strings: string[]) => strings.length + (strings[strings.length - 1] as string).length;
  const checkMap = (map: Map<string, string>) => map.size + (map.get('player-1000000') as string).length;
  const inBulk = (length: number) => repeated(() => checkList(Bulk.list(length).toArray()));
  return {
    listInBulk: inBulk(STRINGS),
    ...Object.fromEntries(LIST_LENGTHS.flatMap((usual) => [usual, usual * 10]).map((n) => [`listOf${n}`, inBulk(n)])),
    listByElement: repeated(() => {
      const list = Bulk.list(STRINGS);
      const strings: string[] = [];
      for (let i = 0; i < STRINGS; i++) strings.push(list.get(i));
      return checkList(strings);
    }),
    mapInBulk: repeated(() => {
      const source = Bulk.map(STRINGS);
      const keys = source.keySet().toArray();
      const values = source.values().toArray();
      const map = new Map<string, string>();
      for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i]);
      return checkMap(map);
    }),
    mapByElement: repeated(() => {
      const map = new Map<string, string>();
      for (const entries = Bulk.map(STRINGS).entrySet().iterator(); entries.hasNext(); ) {
        const entry = entries.next();
        map.set(entry.getKey(), entry.getValue());
      }
      return checkMap(map);
    }),
  };
}

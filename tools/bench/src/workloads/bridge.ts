// Every contestant runs the files of this folder, so they keep to the syntax that Nashorn has.

// biome-ignore lint/suspicious/noExplicitAny: each contestant has wrappers of its own, and none has declarations here
export type JavaValue = any;

/** What differs between contestants. */
export interface Bridge {
  type(binaryName: string): JavaValue;
}

/** Whether this contestant is the one of its engine that calls bbmc's Java helpers. */
export function usesHelpers(bridge: Bridge): boolean {
  return bridge.type('java.lang.Boolean').getBoolean('bench.helpers');
}

/** Does its work `count` times and returns a checksum. */
export type Workload = (count: number) => number | Promise<number>;

export type Workloads = Record<string, Workload>;

/** A workload that does a piece of work over and over, and adds up its checksums. */
export function repeated(work: () => number): (count: number) => number {
  return (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += work();
    return sum;
  };
}

/** Nashorn has no `Object.assign`. */
export function merged<T>(parts: Record<string, T>[]): Record<string, T> {
  const all: Record<string, T> = {};
  for (let i = 0; i < parts.length; i++) for (const name in parts[i]) all[name] = parts[i]?.[name] as T;
  return all;
}

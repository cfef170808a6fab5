// Every contestant runs the files of this folder, so they keep to the syntax that Nashorn has.

// biome-ignore lint/suspicious/noExplicitAny: each contestant has wrappers of its own, and none has declarations here
export type JavaValue = any;

/** What differs between contestants. */
export interface Bridge {
  type(binaryName: string): JavaValue;
}

/** Does its work `count` times and returns a checksum. */
export type Workload = (count: number) => number | Promise<number>;

export type Workloads = Record<string, Workload>;

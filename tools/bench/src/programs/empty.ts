// What the start of Node, and of a Worker, costs with nothing to do.
export {};

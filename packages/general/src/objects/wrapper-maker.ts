// V8 learns the shapes of objects once for each place in the source, however many closures share that place. One
// function for all Java classes would see too many shapes, and look each store up in a table. So each class has a copy.

import { BATCH, HANDLE } from '../base/symbols.js';

/** `className` is what traces, debuggers and heap snapshots call the wrappers. */
export function wrapperMaker(className: string, prototype: object): (handle: number, batch?: object) => object {
  // With a capital first, it is no keyword and none of the names below.
  const name = /^[A-Z]\w*/.exec(className.replaceAll('.', '_'))?.[0] ?? 'JavaObject';
  const source = `
    function ${name}(handle, batch) {
      this[handleKey] = handle;
      this[batchKey] = batch;
    }
    ${name}.prototype = prototype;
    return (handle, batch) => new ${name}(handle, batch);`;
  // Unlike `new Function`, this shares nothing between equal sources, and no flag of Node's forbids it.
  const { compileFunction } = process.getBuiltinModule('node:vm');
  const make = compileFunction(source, ['prototype', 'handleKey', 'batchKey'], { filename: 'bbmc:wrapper' });
  return make(prototype, HANDLE, BATCH);
}

// V8 learns the shapes of objects once for each place in the source, however many closures share that place. One
// function for all Java classes would see too many shapes, and look each store up in a table. So each class has a copy.

import { BATCH, HANDLE } from '../base/symbols.js';

// Traces and debuggers show a constructor's name, unless it is Object. They then show the prototype's class.
const SOURCE = `
  function Object(handle, batch) {
    this[HANDLE] = handle;
    this[BATCH] = batch;
  }
  Object.prototype = prototype;
  return (handle, batch) => new Object(handle, batch);`;

export function wrapperMaker(prototype: object): (handle: number, batch: object | undefined) => object {
  // Unlike `new Function`, this shares nothing between equal sources, and no flag of Node's forbids it.
  const { compileFunction } = process.getBuiltinModule('node:vm');
  return compileFunction(SOURCE, ['prototype', 'HANDLE', 'BATCH'], { filename: 'bbmc:wrapper' })(
    prototype,
    HANDLE,
    BATCH,
  );
}

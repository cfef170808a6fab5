// Imports go only down. The few calls that must go up, such as from reading a result to making its wrapper, go through
// tables that the lower floors declare. This fills them in, once.

import { futureOf } from './async/promises.js';
import { awaitable } from './async/stages.js';
import { onWake } from './async/wake.js';
import { classOperations, JavaObject } from './base/java-object.js';
import { dispatch } from './callbacks/dispatch.js';
import { implementationOf, implementsAll } from './callbacks/implement.js';
import { constructSubclass, declaring, instanceFor, subclassType } from './callbacks/subclass.js';
import {
  classObjectOf,
  classOf,
  constructAs,
  fromRaw,
  isInstance,
  missingStatics,
  nameOfClass,
  subclassing,
  typeOfClass,
} from './classes/class-object.js';
import { protocols } from './classes/protocols.js';
import { extendPrototype, missingInstanceMembers, prototypeOf } from './classes/prototypes.js';
import { provideMetadataSymbol } from './declared/declaration.js';
import { defineDeclared } from './declared/link.js';
import { SharedJNIEnv } from './env/shared-jni-env.js';
import { runShutdownHooksAtExit } from './env/start.js';
import { entries } from './frame/connection.js';
import { sweepAfterCollections } from './objects/collector.js';
import { release } from './objects/wrappers.js';
import { readers } from './runtime/send.js';
import { followThread } from './threads/follow.js';
import { guardStringify } from './threads/stringify.js';
import { converters } from './values/converters.js';
import { readResult, readResults } from './values/read.js';

fill(classOperations, {
  constructAs,
  nameOfClass,
  classObjectOf,
  fromRaw,
  isInstance,
  typeOfClass,
  release,
  env: () => new SharedJNIEnv(),
});
fill(entries, {
  dispatch,
  onWake,
  follow: followThread,
  connected() {
    runShutdownHooksAtExit();
    sweepAfterCollections();
    guardStringify();
  },
});
fill(readers, { result: readResult, results: readResults });
fill(converters, { prototypeOf, classOf, instanceFor, typeOfClass, implementationOf, implementsAll, futureOf });
fill(subclassing, { subclassType, constructSubclass });
fill(declaring, { defineDeclared });

for (const [typeName, members] of protocols()) extendPrototype(typeName, members);
extendPrototype('java.util.concurrent.CompletionStage', awaitable);
Object.setPrototypeOf(JavaObject.prototype, missingInstanceMembers());
Object.setPrototypeOf(JavaObject, missingStatics());
provideMetadataSymbol();

function fill<Table extends object>(table: Table, functions: NoInfer<Table>): void {
  Object.assign(table, functions);
}

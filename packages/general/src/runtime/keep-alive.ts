import { connect, native } from '../frame/connection.js';

let holds = 0;

/** Java's threads do not keep Node running. This does, until it is disposed, for a program that waits for callbacks. */
export function keepAlive(): Disposable {
  connect();
  if (holds++ === 0) native.keepAlive(true);
  let held = true;
  return {
    [Symbol.dispose]() {
      if (held && --holds === 0) native.keepAlive(false);
      held = false;
    },
  };
}

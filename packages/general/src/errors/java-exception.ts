import { inspect } from 'node:util';
import { addPeer, peerAt, peerObject } from '../callbacks/peers.js';
import { operation, operationAs, operationValues } from '../frame/call.js';
import { Mode } from '../frame/layout.js';
import { HANDLE, type JavaObject, TYPE } from '../objects/java-object.js';
import { keepPastFrames } from '../objects/local-frames.js';
import { DeadlockError } from './errors.js';

const MAX_CAUSES = 32;
const ownFolder = new URL('.', import.meta.url).href;

/** A Java exception. Its `name` is its Java class, and its `stack` has Java's frames and then JavaScript's. */
export class JavaException extends Error {
  readonly className: string;
  /** The Java object, for its own methods. `error instanceof SomeJavaClass` asks about this object. */
  declare readonly throwable: JavaObject;

  /** Made by the bridge. To throw a Java exception, throw the Java object. */
  constructor(throwable: JavaObject, message: string, options?: ErrorOptions) {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    super(message, options);
    // The bridge's own frames are on top, and are left out.
    Error.stackTraceLimit = limit + 8;
    const origin: { stack?: string } = {};
    Error.captureStackTrace(origin);
    Error.stackTraceLimit = limit;

    this.className = throwable[TYPE].name;
    let stack: string | undefined;
    Object.defineProperties(this, {
      throwable: { value: throwable },
      // Most exceptions are caught unread, and formatting both stacks costs more than all the rest.
      stack: {
        configurable: true,
        get: () => (stack ??= `${this}${javaFrames(throwable)}${scriptFrames(origin.stack ?? '')}`),
        set: (value: string) => {
          stack = value;
        },
      },
    });
  }

  get code(): 'JAVA_EXCEPTION' {
    return 'JAVA_EXCEPTION';
  }

  override get name(): string {
    return this.className;
  }
}

function javaFrames(throwable: JavaObject): string {
  return throwable[HANDLE] === 0 ? '' : (operation('stackTrace', throwable) as string);
}

function scriptFrames(stack: string): string {
  return stack
    .split('\n')
    .filter((line) => line.startsWith('    at ') && !line.includes(ownFolder))
    .map((line) => `\n${line}`)
    .join('');
}

/** What JavaScript catches when Java throws. */
export function toThrown(throwable: JavaObject, outer: readonly JavaObject[] = []): unknown {
  const [peer, message, cause] = operationValues('thrown', throwable) as [
    number | null,
    string | null,
    JavaObject | null,
  ];
  if (peer !== null) return peerAt(peer).value;
  if (throwable[TYPE].name === 'bbmc.runtime.DeadlockException') return new DeadlockError(message ?? '');
  keepPastFrames(throwable);
  const chain = [...outer, throwable];
  const follow = cause !== null && !chain.includes(cause) && chain.length < MAX_CAUSES;
  return new JavaException(throwable, message ?? '', follow ? { cause: toThrown(cause, chain) } : undefined);
}

/** What Java catches when JavaScript throws. */
export function toThrowable(thrown: unknown): JavaObject {
  const object = thrown instanceof JavaException ? thrown.throwable : (thrown as JavaObject | undefined);
  if (object?.[HANDLE] && object[TYPE].supertypeNames.has('java.lang.Throwable')) return object;
  const [message, stack] = describeThrown(thrown);
  const peer = peerObject(addPeer({ value: thrown }), Mode.AS_TEMPORARY);
  return operationAs(Mode.AS_OBJECT, 'wrapError', peer, message, stack) as JavaObject;
}

function describeThrown(thrown: unknown): [message: string, stack: string] {
  try {
    if (!(thrown instanceof Error)) return [typeof thrown === 'string' ? thrown : inspect(thrown), ''];
    return [`${thrown}`, scriptFrames(`${thrown.stack}`)];
  } catch {
    return ['A JavaScript value that cannot be printed was thrown.', ''];
  }
}

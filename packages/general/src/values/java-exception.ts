import { inspect } from 'node:util';
import type { JavaObject } from '../base/java-object.js';
import { HANDLE, TYPE } from '../base/symbols.js';
import { DeadlockError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { keepPastFrames } from '../objects/local-frames.js';
import { peerAt } from '../objects/peer-table.js';
import { addPeer, temporaryPeer } from '../objects/peers.js';
import { primitiveBoxedAs } from '../reflection/primitives.js';

const MAX_CAUSES = 32;
const INITIALIZER_ERROR = 'java.lang.ExceptionInInitializerError';
const WRONG_BOX =
  /\bjava\.lang\.(Integer|Double|Long) (?:cannot be cast )?to (?:class )?java\.lang\.(Byte|Short|Integer|Long|Float|Double)\b/;
// A CommonJS bundle has no URL.
const ownFolder = import.meta.url?.replace(/[^/]*$/, '');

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
        get: () =>
          (stack ??= `${this}${javaFrames(throwable)}${scriptFrames(origin.stack ?? '')}${suppressed(throwable)}`),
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
  return throwable[HANDLE] === 0 ? '' : runtime.stackTrace(throwable);
}

function suppressed(throwable: JavaObject): string {
  return throwable[HANDLE] === 0 ? '' : runtime.suppressedTrace(throwable);
}

function scriptFrames(stack: string): string {
  return stack
    .split('\n')
    .filter((line) => line.startsWith('    at ') && !(ownFolder && line.includes(ownFolder)))
    .map((line) => `\n${line}`)
    .join('');
}

/** What JavaScript catches when Java throws. */
export function toThrown(throwable: JavaObject, outer: readonly JavaObject[] = []): unknown {
  const [peer, message, cause] = runtime.describeThrown(throwable);
  if (peer !== null) return peerAt(peer).value;
  if (throwable[TYPE].name === 'bbmc.runtime.DeadlockException') return new DeadlockError(message ?? '');
  const uninitialised = classThatFailedToInitialise(throwable, message);
  // Java calls every use after the first a missing class, and keeps a record of what really happened as the cause.
  const failure = uninitialised !== undefined && cause?.[TYPE].name === INITIALIZER_ERROR ? cause : throwable;
  keepPastFrames(failure);
  if (uninitialised !== undefined) {
    const reason = failure === throwable ? '.' : `: ${runtime.describeThrown(failure)[1]}`;
    return new JavaException(
      failure,
      `${uninitialised} cannot be used, since its static initializer failed earlier${reason}`,
    );
  }
  const chain = [...outer, throwable];
  const follow = cause !== null && !chain.includes(cause) && chain.length < MAX_CAUSES;
  const options = follow ? { cause: toThrown(cause, chain) } : undefined;
  return new JavaException(throwable, explained(throwable, message, options?.cause), options);
}

function classThatFailedToInitialise(throwable: JavaObject, message: string | null): string | undefined {
  if (throwable[TYPE].name !== 'java.lang.NoClassDefFoundError') return undefined;
  return /^Could not initialize class (\S+)$/.exec(message ?? '')?.[1];
}

/** Java's message, with what it leaves out for someone who writes JavaScript. */
function explained(throwable: JavaObject, message: string | null, cause: unknown): string {
  const { name } = throwable[TYPE];
  if (message === null) {
    return name === INITIALIZER_ERROR && cause instanceof Error ? `A static initializer threw ${cause}` : '';
  }
  const [, given, wanted] = (name === 'java.lang.ClassCastException' && WRONG_BOX.exec(message)) || [];
  if (!given || !wanted) return message;
  // Where an Integer and a Double are compared, either may be the one that is cast.
  const box = given === 'Double' && wanted === 'Integer' ? given : wanted;
  return `${message}\n  Nothing told the bridge which box Java wants here. Choose it: pass each number as j${primitiveBoxedAs(`java.lang.${box}`)?.name}(x).`;
}

/** What Java catches when JavaScript throws. */
export function toThrowable(thrown: unknown): JavaObject {
  const object = thrown instanceof JavaException ? thrown.throwable : (thrown as JavaObject | undefined);
  if (object?.[HANDLE] && object[TYPE].supertypeNames.has('java.lang.Throwable')) return object;
  const [message, stack] = describeThrown(thrown);
  const peer = temporaryPeer(addPeer({ value: thrown }));
  return runtime.wrapError(peer, message, stack);
}

function describeThrown(thrown: unknown): [message: string, stack: string] {
  try {
    if (!(thrown instanceof Error)) return [typeof thrown === 'string' ? thrown : inspect(thrown), ''];
    return [`${thrown}`, scriptFrames(`${thrown.stack}`)];
  } catch {
    return ['A JavaScript value that cannot be printed was thrown.', ''];
  }
}

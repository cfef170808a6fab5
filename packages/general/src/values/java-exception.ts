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

/** An error that is made only for JavaScript's frames. V8 notes them at once, and formats them when they are read. */
type Origin = { readonly stack?: string };

/** What to add to `Error.stackTraceLimit` for the bridge's own frames, which are on top and are left out. */
export const OWN_FRAMES = 5;

function here(): Origin {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = limit + OWN_FRAMES;
  const origin = new Error();
  Error.stackTraceLimit = limit;
  return origin;
}

let lazyStack: PropertyDescriptor & ThisType<JavaException>;

/** A Java exception. Its `name` is its Java class, and its `stack` has Java's frames and then JavaScript's. */
export class JavaException extends Error {
  // Most exceptions are caught unread, and formatting both stacks costs more than all the rest. All share these two
  // functions: V8 keeps accessors in its old space, where a closure would hold each exception until a full collection.
  static {
    lazyStack = {
      configurable: true,
      get() {
        // A proxy of the exception, or a copy of its properties, has no way to JavaScript's frames.
        if (!(#origin in this)) return bothStacks(this, {});
        this.#stack ??= bothStacks(this, this.#origin);
        return this.#stack;
      },
      set(value: string) {
        if (#origin in this) this.#stack = value;
        else Object.defineProperty(this, 'stack', { value, configurable: true, writable: true });
      },
    };
  }

  /** The binary name of its Java class. */
  readonly className: string;
  /** The Java object, for its own methods. `error instanceof SomeJavaClass` asks about this object. */
  declare readonly throwable: JavaObject;
  readonly #origin: Origin;
  #stack: string | undefined;

  /** Made by the bridge. To throw a Java exception, throw the Java object. */
  constructor(throwable: JavaObject, message: string, options?: ErrorOptions, origin: Origin = here()) {
    const limit = Error.stackTraceLimit;
    // With a limit of 0, V8 would still make a stack, and Node 20 would format it when it is replaced below.
    Error.stackTraceLimit = undefined as never;
    super(message, options);
    Error.stackTraceLimit = limit;
    this.className = throwable[TYPE].name;
    this.#origin = origin;
    Object.defineProperty(this, 'throwable', { value: throwable });
    Object.defineProperty(this, 'stack', lazyStack);
  }

  /** The same for every Java exception, as each of bbmc's errors has its own. */
  get code(): 'JAVA_EXCEPTION' {
    return 'JAVA_EXCEPTION';
  }

  /** The name of its Java class. */
  override get name(): string {
    return this.className;
  }
}

function bothStacks(exception: JavaException, origin: Origin): string {
  const { throwable } = exception;
  const script = scriptFrames(origin.stack ?? '');
  if (!throwable?.[HANDLE]) return `${exception}${script}`;
  return `${exception}${runtime.stackTrace(throwable)}${script}${runtime.suppressedTrace(throwable)}`;
}

function scriptFrames(stack: string): string {
  return stack
    .split('\n')
    .filter((line) => line.startsWith('    at ') && !(ownFolder && line.includes(ownFolder)))
    .map((line) => `\n${line}`)
    .join('');
}

/** What JavaScript catches when Java throws. Java has sent `plainMessage` along if there is no more to know. */
export function toThrown(throwable: JavaObject, origin = here(), plainMessage: string | null = null): unknown {
  return plainMessage === null ? withCauses(throwable, origin, []) : exceptionFor(throwable, origin, plainMessage);
}

function withCauses(throwable: JavaObject, origin: Origin, outer: readonly JavaObject[]): unknown {
  const [peer, message, cause] = runtime.describeThrown(throwable);
  if (peer !== null) return peerAt(peer).value;
  if (throwable[TYPE].name === 'bbmc.runtime.DeadlockException') return new DeadlockError(message ?? '');
  const uninitialised = classThatFailedToInitialise(throwable, message);
  if (uninitialised !== undefined) {
    // Java calls every use after the first a missing class, and keeps a record of what really happened as the cause.
    const failure = cause?.[TYPE].name === INITIALIZER_ERROR ? cause : throwable;
    const reason = failure === throwable ? '.' : `: ${runtime.describeThrown(failure)[1]}`;
    const text = `${uninitialised} cannot be used, since its static initializer failed earlier${reason}`;
    return exceptionFor(failure, origin, text);
  }
  const chain = [...outer, throwable];
  const follow = cause !== null && !chain.includes(cause) && chain.length < MAX_CAUSES;
  return exceptionFor(throwable, origin, message, follow ? { cause: withCauses(cause, origin, chain) } : undefined);
}

function exceptionFor(throwable: JavaObject, origin: Origin, message: string | null, options?: ErrorOptions): Error {
  keepPastFrames(throwable);
  return new JavaException(throwable, explained(throwable, message, options?.cause), options, origin);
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

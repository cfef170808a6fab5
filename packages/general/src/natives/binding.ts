// Ties a native method to a function. NativeMethods.java is the other half.
import { addPeer, peerObject } from '../callbacks/peers.js';
import { classOf } from '../classes/class-object.js';
import { type JavaType, Modifier } from '../classes/java-type.js';
import { IllegalUseError } from '../errors/errors.js';
import { operation } from '../frame/call.js';
import { Mode } from '../frame/layout.js';
import type { JavaObject } from '../objects/java-object.js';
import { type Member, type MemberDescription, toMember } from '../overloads/member.js';
import { withArrayArguments } from './array-arguments.js';

/** The native methods that a class itself declares. */
export function nativeMethodsOf(type: JavaType): Member[] {
  const described = operation('natives', 'declared', type) as string | null;
  if (described === null) {
    throw new IllegalUseError(`${type.name} is part of the JVM itself, so its native methods cannot be replaced.`);
  }
  return (JSON.parse(described).value as MemberDescription[]).map(toMember);
}

/** `self` is the object that was called, or for a static method the imported class. */
export function bind(type: JavaType, method: Member, run: (self: unknown, args: unknown[]) => unknown): void {
  const ownClass = method.modifiers & Modifier.STATIC ? classOf(type) : undefined;
  const id = addPeer({
    value: undefined,
    methods: [{ ...method, name: `${type.simpleName}.${method.name}` }],
    wantsSelf: !ownClass,
    shared: true,
    call(_method, args) {
      const self = ownClass ?? args.shift();
      if (args.length === method.parameters.length) return run(self, args);
      const originals = args.pop() as JavaObject;
      return withArrayArguments(args, originals, () => run(self, args));
    },
  });
  operation('natives', 'bind', type, method.name + method.descriptor, peerObject(id, Mode.AS_TEMPORARY));
}

// Ties a native method to a function. NativeMethods.java is the other half.

import type { JavaObject } from '../base/java-object.js';
import { classOf } from '../classes/class-object.js';
import { IllegalUseError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { addPeer, temporaryPeer } from '../objects/peers.js';
import { type JavaType, Modifier } from '../reflection/java-type.js';
import { type Member, toMember } from '../reflection/member.js';
import type { NativeDeclarations } from '../runtime/descriptions.js';
import { withArrayArguments } from './array-arguments.js';

/** The native methods that a class itself declares. */
export function nativeMethodsOf(type: JavaType): Member[] {
  const described = runtime.nativeMethods(type);
  if (described === null) {
    throw new IllegalUseError(`${type.name} is part of the JVM itself, so its native methods cannot be replaced.`);
  }
  return described.map(toMember);
}

/** Reads a file on the class path, without loading the class. */
export function readNativeDeclarations(className: string): NativeDeclarations | undefined {
  return runtime.readNativeDeclarations(className) ?? undefined;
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
  runtime.bindNative(type, method.name + method.descriptor, temporaryPeer(id));
}

// biome-ignore lint/style/noRestrictedImports: only a type, which JavaObject's own members have in their signatures
import type { SharedJNIEnv } from '../env/shared-jni-env.js';
import { IllegalUseError } from '../errors/errors.js';
import type { JavaObject } from './java-object.js';

/** The arguments of `fromExtendable`, and the class that it was called on. */
export interface ExtendableRequest {
  readonly type: { readonly className: string };
  readonly env: SharedJNIEnv;
  readonly plugin: JavaObject;
  readonly address: number;
  readonly library: string;
  readonly name: string;
}

let extendableResolver: ((request: ExtendableRequest) => JavaObject) | undefined;

export function setExtendableResolver(resolver: typeof extendableResolver): void {
  extendableResolver = resolver;
}

export function fromExtendable(request: ExtendableRequest): JavaObject {
  if (extendableResolver) return extendableResolver(request);
  throw new IllegalUseError("fromExtendable reads a plugin's exports, and no plugin is running. Use implement().");
}

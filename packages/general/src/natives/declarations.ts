import { operation } from '../frame/call.js';

/** What a class file says about native code. NativeDeclarations.java writes it. */
export interface NativeDeclarations {
  /** The binary name. */
  readonly name: string;
  readonly methods: readonly { readonly name: string; readonly descriptor: string; readonly isStatic: boolean }[];
  /** For each method. Only `javac -parameters` keeps any. */
  readonly parameterNames: readonly (readonly (string | null)[])[];
  /** The binary names of its member classes. */
  readonly nested: readonly string[];
  /** The constants that it gives to `loadLibrary`. */
  readonly libraries: readonly string[];
}

/** Reads a file on the class path, without loading the class. */
export function readNativeDeclarations(className: string): NativeDeclarations | undefined {
  const described = operation('natives', 'read', className) as string | null;
  return described === null ? undefined : JSON.parse(described);
}

// What the Java runtime says of classes and members, as JSON.

/** As TypeTable.java writes it. */
export interface TypeDescription {
  name: string;
  modifiers: number;
  superclass: number | null;
  component: number | null;
  supertypes: number[];
  supertypeNames: string[];
}

/** As InvokerTable.java writes it. */
export interface MemberDescription {
  id: number;
  name: string;
  descriptor: string;
  modifiers: number;
  owner: number;
  returns: number;
  parameters: [type: number, ...elements: number[]][];
}

/** As Extender.java writes it. */
export interface AnnotationDescription {
  readonly elements: readonly { readonly name: string; readonly type: number; readonly required: boolean }[];
  /** Reflection can see it. */
  readonly retained: boolean;
  /** The names of the `ElementType`s that it may be put on. */
  readonly targets: readonly string[];
  /** The annotation that holds several of it. */
  readonly container: number | null;
}

export interface MemberNames {
  readonly methods: readonly string[];
  readonly fields: readonly string[];
}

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

/** The JVM's access flags (JVMS 4.1, 4.5, 4.6). `bridge` and `varargs` are for methods, where fields have two others. */
export const Access = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  volatile: 0x40,
  bridge: 0x40,
  transient: 0x80,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

/** What types and members have in common. */
export interface ApiElement {
  /** A type's binary name, with dots. A constructor is `<init>`. */
  name: string;
  /** The JVM's flags. A nested type has those of its `InnerClasses` entry. */
  access: number;
  /** The generic signature, with `?` before a type that may be null and `!` before one that may not. */
  signature: string;
  deprecated?: boolean | undefined;
  forRemoval?: boolean | undefined;
  experimental?: boolean | undefined;
  /** The version that added it, where that is after the index's baseline. */
  since?: string | undefined;
  /** The version that no longer has it. */
  removed?: string | undefined;
  /** The one implementation that has it, such as `Paper`. A type's mark covers its members. */
  only?: string | undefined;
}

export interface ApiMember extends ApiElement {
  descriptor: string;
  /**
   * A field's constant or an annotation element's default, as Java prints it. A constant `boolean` or `char` is its
   * number, as in the class file.
   */
  value?: string | undefined;
  parameterNames?: string[] | undefined;
  throws?: string[] | undefined;
  /** A JetBrains `@Contract` that ties the result's nullness to the arguments'. */
  contract?: string | undefined;
}

export interface ApiType extends ApiElement {
  /** Absent only for `java.lang.Object`. */
  superclass?: string | undefined;
  interfaces: string[];
  /** The enclosing type. The simple name is what follows it and a `$` in `name`. */
  outer?: string | undefined;
  /** The signatures of the interfaces that it has only after the baseline, one after another. */
  gained?: string | undefined;
  sealed?: boolean | undefined;
  /** The JDK module, or else the path of the jar or folder, that it was read from. It is not kept in an index. */
  origin?: string | undefined;
  /** An annotation's retention. */
  retention?: string | undefined;
  /** In the order of the class file, which for an enum's constants is their own. */
  fields: ApiMember[];
  /** Constructors and bridges too, sorted. */
  methods: ApiMember[];
}

/** The public and protected API of some classes, with the hidden classes that it inherits from. */
export interface ApiIndex {
  title: string;
  /** The version that has everything without a `since`. */
  baseline?: string | undefined;
  /** Sorted by name. */
  types: ApiType[];
}

export function has(element: { access: number }, flag: keyof typeof Access): boolean {
  return (element.access & Access[flag]) !== 0;
}

export function packageOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

export function supertypeNames(type: ApiType): string[] {
  return type.superclass ? [type.superclass, ...type.interfaces] : type.interfaces;
}

/** The signature of a type that has no generics. */
export function plainSignature(supertypes: string[]): string {
  return supertypes.map((name) => `L${name.replaceAll('.', '/')};`).join('');
}

export function memberKey(member: ApiMember): string {
  return `${member.name} ${member.descriptor}`;
}

export type StaticMethod = (...args: unknown[]) => unknown;

/** A member that is about to be used for the first time. A constructor is named `<init>`, and counts as static. */
export interface MemberUse {
  readonly className: string;
  readonly supertypeNames: ReadonlySet<string>;
  readonly member: string;
  readonly isStatic: boolean;
  readonly isField: boolean;
}

/** What names mean where a loader rewrites the bytecode of Java code, which calls through the bridge would bypass. */
export interface Linkage {
  /** The binary name of the class that stands for this one. */
  className(name: string): string;
  /** The static field that stands for one that the class lacks. */
  fieldName(className: string, name: string): string;
  /** What is called in place of a static method. It is asked at the method's first call. */
  staticMethod(className: string, name: string, own: StaticMethod): StaticMethod;
  /** May throw, before Java has initialized the class. It is then asked again at the next use. */
  firstUse?(use: MemberUse): void;
}

export const linkage: Linkage = {
  className: (name) => name,
  fieldName: (_className, name) => name,
  staticMethod: (_className, _name, own) => own,
};

export function setLinkage(rules: Partial<Linkage>): void {
  Object.assign(linkage, rules);
}

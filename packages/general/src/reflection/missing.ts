// Higher layers know which classes and members should exist, and can say why this JVM lacks one.

/** Gives a message if the member is known on one of the types, which are a class and all its supertypes. */
export type MemberExplainer = (typeNames: readonly string[], member: string, isStatic: boolean) => string | undefined;
export type ClassExplainer = (className: string) => string | undefined;

const memberExplainers: MemberExplainer[] = [];
const classExplainers: ClassExplainer[] = [];

/** A known member that is missing throws `MissingMemberError` when it is used, instead of being `undefined`. */
export function explainMissingMembers(explainer: MemberExplainer): void {
  memberExplainers.push(explainer);
}

export function explainMissingClasses(explainer: ClassExplainer): void {
  classExplainers.push(explainer);
}

export function explainMissingMember(types: Iterable<string>, member: string, isStatic: boolean): string | undefined {
  for (const explain of memberExplainers) {
    const message = explain([...types], member, isStatic);
    if (message !== undefined) return message;
  }
  return undefined;
}

export function explainMissingClass(name: string): string {
  for (const explain of classExplainers) {
    const message = explain(name);
    if (message !== undefined) return message;
  }
  return `The class ${name} was not found. Check its full name, and that its jar is on the class path.`;
}

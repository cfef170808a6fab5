// Predicts what TypeScript will accept when it checks a subtype against its supertypes. "No" is always a safe answer.
import { type ApiType, has } from '../api/model.js';
import type { Hierarchy } from '../java-types/hierarchy.js';
import { actual } from '../java-types/variables.js';
import type { JavaType } from '../signatures/model.js';
import type { Member, Slot } from './members.js';
import { protocolText } from './protocols.js';
import { TypeText, union } from './type-text.js';

export class Compatibility {
  private readonly text: TypeText;

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly isDeclared: (name: string) => boolean,
  ) {
    const ofClass = (name: string) => (isDeclared(name) ? name : undefined);
    this.text = new TypeText(hierarchy, { ofClass, ofHelper: String, ofGlobal: String });
  }

  /** Whether two supertypes bring the very same property. */
  isSameSlot(type: ApiType, a: Slot, b: Slot): boolean {
    if (a === b) return true;
    if (a.declaredIn !== b.declaredIn) return false;
    const text = this.inClass(type);
    const print = ({ methods, fields, protocols }: Slot) => [
      ...[...methods, ...fields].map(({ signature }) => {
        const inner = text.declaring('method', signature.typeParameters);
        const bounds = signature.typeParameters.flatMap((parameter) => parameter.bounds);
        return [...bounds, ...signature.parameters, signature.result].map((part) => inner.output(part));
      }),
      ...protocols.map(({ protocol, args }) => protocolText(protocol, args, text)),
    ];
    return String(print(a)) === String(print(b));
  }

  /** Whether an override can be used wherever the method that it overrides can. */
  standsFor(type: ApiType, override: Member, base: Member): boolean {
    const [mine, theirs] = [override.signature, base.signature];
    if (mine.typeParameters.length !== theirs.typeParameters.length) return false;
    if (has(override.declared, 'varargs') !== has(base.declared, 'varargs')) return false;
    const own = this.inClass(type).declaring('method', mine.typeParameters);
    const other = this.inClass(type).declaring('method', theirs.typeParameters);
    // TypeScript compares the parameters of methods both ways round.
    const parameters = mine.parameters.every((parameter, at) => {
      const [a, b] = [own.input(parameter), other.input(theirs.parameters[at] ?? parameter)];
      return isSubset(a, b) || isSubset(b, a);
    });
    if (!parameters || (base.declared.contract && base.declared.contract !== override.declared.contract)) return false;
    const [a, b] = [own.output(mine.result), other.output(theirs.result)];
    if (isSubset(a, b)) return true;
    return (b.includes('null') || !a.includes('null')) && this.isNarrower(mine.result, theirs.result, own, other);
  }

  private isNarrower(result: JavaType, than: JavaType, own: TypeText, other: TypeText): boolean {
    const [a, b] = [actual(result), actual(than)];
    if (a.kind !== 'class' || b.kind !== 'class' || !this.isDeclared(a.name) || !this.isDeclared(b.name)) return false;
    const seen = this.hierarchy.asSupertype(a, b.name);
    return seen !== undefined && own.reference(seen) === other.reference(b);
  }

  private inClass(type: ApiType): TypeText {
    return this.text.declaring('class', this.hierarchy.header(type.name).typeParameters);
  }
}

function isSubset(a: string[], b: string[]): boolean {
  return union(b) === 'unknown' || a.every((alternative) => b.includes(alternative));
}

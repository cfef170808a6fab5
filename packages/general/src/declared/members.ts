// The fields, methods and constructors of a declared class, checked and spelt.

import { chooseProvided, type Overridable, overridableIn } from '../callbacks/extension.js';
import type { Lineage, Subclass } from '../callbacks/subclass.js';
import { IllegalUseError } from '../errors/errors.js';
import { type JavaType, Modifier, typeById } from '../reflection/java-type.js';
import { toMember } from '../reflection/member.js';
import { javaMethodName } from '../reflection/names.js';
import type { AppliedAnnotation, MethodDeclaration } from '../types/declarations.js';
import { type AnnotationPlan, planAnnotations } from './annotations.js';
import { type Declaration, detailsOf, listOf, type MemberDeclaration, requireKeys } from './declaration.js';
import { IS_IDENTIFIER, type Spelling, type TypeNames } from './type-names.js';

const BRIDGE = 0x40;

export interface DeclaredField {
  readonly name: string;
  readonly modifiers: number;
  readonly type: Spelling;
  readonly annotations: readonly AnnotationPlan[];
}

export interface DeclaredParameter {
  readonly name: string | undefined;
  readonly type: Spelling;
  readonly annotations: readonly AnnotationPlan[];
}

/** A method, or a constructor, which is named `<init>`. */
export interface DeclaredMethod {
  readonly name: string;
  /** Its name in JavaScript. */
  readonly property: string;
  readonly modifiers: number;
  readonly parameters: readonly DeclaredParameter[];
  readonly returns: Spelling;
  /** The number of the class whose method of this signature says what the result must be, if not its own. */
  readonly declaredBy?: number | undefined;
  readonly annotations: readonly AnnotationPlan[];
}

export function spellMethod({ parameters, returns }: DeclaredMethod, form: 'descriptor' | 'signature'): string {
  return `(${parameters.map(({ type }) => type[form]).join('')})${returns[form]}`;
}

/** What no two methods of a class may share. */
export function keyOfMethod(method: DeclaredMethod): string {
  return method.name + spellMethod(method, 'descriptor');
}

export class Members {
  readonly #subclass: Subclass;
  readonly #lineage: Lineage;
  readonly #bases: readonly JavaType[];
  readonly #declaration: Declaration;
  readonly #names: TypeNames;

  /** `bases` are Java's own supertypes of the class. */
  constructor(subclass: Subclass, lineage: Lineage, bases: readonly JavaType[], own: Declaration, names: TypeNames) {
    this.#subclass = subclass;
    this.#lineage = lineage;
    this.#bases = bases;
    this.#declaration = own;
    this.#names = names;
  }

  fields(): DeclaredField[] {
    return this.#ofKind('field').map(({ name, isStatic, type, annotations }) => {
      const where = `${this.#lineage.label}.${name}`;
      if (type === undefined)
        throw new IllegalUseError(`${where} has no Java type. Give it one, as in @javaField('String').`);
      return {
        name,
        modifiers: Modifier.PUBLIC | (isStatic ? Modifier.STATIC : 0),
        type: this.#names.spell(type, where),
        annotations: planAnnotations(annotations, 'FIELD', where, this.#names),
      };
    });
  }

  /** Its own, and the overrides that are not among the keys of what it has `inherited` from a declared class. */
  methods(inherited: ReadonlySet<string>): DeclaredMethod[] {
    const { label, overrides } = this.#lineage;
    const provided = chooseProvided(label, this.#bases, ({ property }) => overrides(property));
    const own = [
      ...this.#constructors(),
      ...this.#ofKind('method').flatMap((member) => this.#overloadsOf(member, provided)),
    ];
    const keys = new Set<string>();
    for (const method of own) {
      if (keys.has(keyOfMethod(method))) {
        const what = method.name === '<init>' ? 'a constructor' : method.property;
        throw new IllegalUseError(`${label} declares ${what} twice with the same parameters.`);
      }
      keys.add(keyOfMethod(method));
    }
    const isNew = (key: string): boolean => !keys.has(key) && !inherited.has(key);
    return [...own, ...provided.filter((m) => isNew(m.name + m.descriptor)).map((m) => this.#override(m, []))];
  }

  #ofKind(kind: MemberDeclaration['kind']): MemberDeclaration[] {
    const members = this.#declaration.members.filter((member) => member.kind === kind);
    const odd = members.find(({ name }) => !IS_IDENTIFIER.test(name));
    if (odd) throw new IllegalUseError(`${this.#lineage.label} cannot have a Java ${kind} named "${odd.name}".`);
    return members;
  }

  /** As in Java, a class that declares none has one with no parameters, if its own constructors need no arguments. */
  #constructors(): DeclaredMethod[] {
    const { constructors } = this.#declaration;
    const isImplied = constructors.length === 0 && this.#lineage.classes.every(({ length }) => length === 0);
    const where = `a constructor of ${this.#lineage.label}`;
    return (isImplied ? [{ parameters: [] }] : constructors).map((given) => {
      requireKeys(given, ['parameters', 'annotations'], where);
      return {
        name: '<init>',
        property: 'constructor',
        modifiers: Modifier.PUBLIC,
        parameters: this.#parameters(given, where),
        returns: this.#names.spell('void', where, true),
        annotations: planAnnotations(given.annotations, 'CONSTRUCTOR', where, this.#names),
      };
    });
  }

  #overloadsOf(member: MemberDeclaration, provided: readonly Overridable[]): DeclaredMethod[] {
    const { name: property, isStatic } = member;
    const where = `${this.#lineage.label}.${property}`;
    const exists = isStatic
      ? typeof Reflect.get(this.#subclass, property) === 'function'
      : this.#lineage.overrides(property);
    if (!exists) {
      const kind = isStatic ? 'static method' : 'method';
      throw new IllegalUseError(`${where} is declared, but the class has no such ${kind}. A field is not one.`);
    }
    return (member.overloads.length > 0 ? member.overloads : [{}]).flatMap((given: MethodDeclaration) => {
      requireKeys(given, ['parameters', 'returns', 'annotations'], where);
      const annotations = [...member.annotations, ...listOf(given.annotations, `The annotations of ${where}`)];
      if (given.parameters !== undefined || given.returns !== undefined)
        return this.#method(member, given, annotations);
      const overrides = provided.filter((m) => !isStatic && m.property === property && !(m.modifiers & BRIDGE));
      if (overrides.length > 0) return overrides.map((method) => this.#override(method, annotations));
      throw new IllegalUseError(
        `${where} overrides no Java method, so it needs the types of its parameters, as in @javaMethod(['String']).`,
      );
    });
  }

  #method(
    { name: property, isStatic }: MemberDeclaration,
    given: MethodDeclaration,
    annotations: readonly AppliedAnnotation[],
  ): DeclaredMethod {
    const where = `${this.#lineage.label}.${property}`;
    const name = javaMethodName(property, isStatic);
    const parameters = this.#parameters(given, where);
    const start = `(${parameters.map(({ type }) => type.descriptor).join('')})`;
    const overridden = overridableIn(this.#bases).find(
      (method) => method.name === name && method.descriptor.startsWith(start) && !(method.modifiers & BRIDGE),
    );
    if (overridden && (isStatic || overridden.modifiers & Modifier.FINAL))
      throw new IllegalUseError(`${where} clashes with the method of that name in ${typeById(overridden.owner).name}.`);
    const inherited = overridden && this.#names.spellType(typeById(overridden.returns));
    const returns =
      given.returns === undefined && inherited
        ? inherited
        : this.#names.spell(given.returns ?? 'void', `The result of ${where}`, true);
    // A result of a narrower class is allowed, as in Java.
    const isPlain = ({ descriptor }: Spelling): boolean => descriptor.length === 1;
    if (inherited && inherited.descriptor !== returns.descriptor && (isPlain(inherited) || isPlain(returns)))
      throw new IllegalUseError(`${where} must return ${inherited.erasure().simpleName}, as what it overrides does.`);
    return {
      name,
      property,
      modifiers: Modifier.PUBLIC | (isStatic ? Modifier.STATIC : 0),
      parameters,
      returns,
      declaredBy: returns === inherited ? overridden?.owner : undefined,
      annotations: planAnnotations(annotations, 'METHOD', where, this.#names),
    };
  }

  #override(method: Overridable, annotations: readonly AppliedAnnotation[]): DeclaredMethod {
    const { name, property, modifiers } = method;
    const { parameters, returns } = toMember(method);
    const access = modifiers & Modifier.PROTECTED || Modifier.PUBLIC;
    return {
      name,
      property,
      modifiers: access | (modifiers & (Modifier.VARARGS | BRIDGE | Modifier.SYNTHETIC)),
      parameters: parameters.map(({ type }) => ({
        name: undefined,
        type: this.#names.spellType(type),
        annotations: [],
      })),
      returns: this.#names.spellType(returns),
      declaredBy: method.owner,
      annotations: planAnnotations(annotations, 'METHOD', `${this.#lineage.label}.${property}`, this.#names),
    };
  }

  #parameters({ parameters }: MethodDeclaration, owner: string): DeclaredParameter[] {
    return listOf(parameters, `The parameters of ${owner}`).map((given, index) => {
      const where = `parameter ${index + 1} of ${owner}`;
      const { name, type, annotations } = detailsOf(given, ['type', 'name', 'annotations'], where);
      if (name !== undefined && !IS_IDENTIFIER.test(name)) throw new IllegalUseError(`"${name}" cannot name ${where}.`);
      return {
        name,
        type: this.#names.spell(type, where),
        annotations: planAnnotations(annotations, 'PARAMETER', where, this.#names),
      };
    });
  }
}

// Has Java make the class for a declaration. DeclaredClass.java reads the plan that is written here.

import type { JavaObject } from '../base/java-object.js';
import { basesOf, missingMethods } from '../callbacks/extension.js';
import { type Lineage, lineageOf, type Subclass } from '../callbacks/subclass.js';
import { IllegalUseError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { type JavaType, Modifier, typeById, typeNamed } from '../reflection/java-type.js';
import { type Member, offered } from '../reflection/member.js';
import { toJavaObject } from '../values/to-java.js';
import { planAnnotations } from './annotations.js';
import { Declaration, declarationOf, listOf } from './declaration.js';
import { type DeclaredField, type DeclaredMethod, keyOfMethod, Members, spellMethod } from './members.js';
import { generic, isDeclared, javaNameOf, type Spelling, TypeNames } from './type-names.js';

/** A Java class that has been made. It cannot be used until every class that it names has been made too. */
export interface Outline {
  readonly subclass: Subclass;
  readonly lineage: Lineage;
  /** The declared class that it extends, in JavaScript and so in Java. */
  readonly parent: Outline | undefined;
  /** Java's own supertypes: the superclass, then the interfaces. */
  readonly bases: readonly JavaType[];
  readonly type: JavaType;
  readonly names: TypeNames;
  readonly fields: readonly DeclaredField[];
  /** By number. */
  readonly methods: readonly DeclaredMethod[];
  /** The constructors of Java's own superclass that it can call, by number. */
  readonly routes: readonly Member[];
}

const outlines = new WeakMap<Subclass, Outline>();

export function outlineOf(subclass: Subclass): Outline {
  const outline = outlines.get(subclass) ?? make(subclass);
  outlines.set(subclass, outline);
  return outline;
}

/** The class and the declared ones that it extends. */
export function lineOf(outline: Outline | undefined): Outline[] {
  return outline ? [...lineOf(outline.parent), outline] : [];
}

function make(subclass: Subclass): Outline {
  const above: unknown = Object.getPrototypeOf(subclass);
  const parent = isDeclared(above) ? outlineOf(above) : undefined;
  const lineage = lineageOf(subclass);
  const { label } = lineage;
  const declaration = declarationOf(subclass) ?? new Declaration();
  const names = new TypeNames((other) => outlineOf(other).type);
  const supertypes = supertypesOf(lineage, declaration, parent, names);
  const [superclass, ...interfaces] = supertypes.map(({ erasure }) => erasure()) as [JavaType, ...JavaType[]];
  const bases = basesOf([...(parent?.bases ?? [superclass]), ...interfaces]);
  const hidden = bases.find(({ modifiers }) => !(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)));
  if (hidden) throw new IllegalUseError(`${label} cannot be declared to Java, because ${hidden.name} is not public.`);

  const members = new Members(subclass, lineage, bases, declaration, names);
  const fields = members.fields();
  const inherited = lineOf(parent);
  const repeated = fields.find(({ name }) => inherited.some((at) => at.fields.some((field) => field.name === name)));
  if (repeated)
    throw new IllegalUseError(`${label}.${repeated.name} is already a Java field of a class that it extends.`);
  const methods = members.methods(new Set(inherited.flatMap((at) => at.methods.map(keyOfMethod))));
  const routes = parent?.routes ?? routesInto(superclass);
  for (const { type } of routes.flatMap(({ parameters }) => parameters)) names.spellType(type);

  const isAbstract = missingMethods(label, bases, ({ property }) => lineage.overrides(property)) !== undefined;
  const plan = {
    name: javaNameOf(subclass).replaceAll('.', '/'),
    modifiers: Modifier.PUBLIC | (isAbstract ? Modifier.ABSTRACT : 0),
    signature: ifGeneric(supertypes.map(({ signature }) => signature).join('')),
    annotations: planAnnotations(declaration.annotations, 'TYPE', label, names),
    fields: fields.map(({ type, ...field }) => ({
      ...field,
      descriptor: type.descriptor,
      signature: ifGeneric(type.signature),
    })),
    methods: methods.map(planMethod),
    routes: routes.map(({ descriptor, modifiers }) => ({
      descriptor,
      modifiers: Modifier.PROTECTED | (modifiers & Modifier.VARARGS),
    })),
  };
  const facts = toJavaObject(plan, { type: typeNamed('java.util.Map') }) as JavaObject;
  const type = typeById(runtime.declareClass(facts, [superclass, ...interfaces]));
  return { subclass, lineage, parent, bases, type, names, fields, methods, routes };
}

/** The superclass, then the interfaces. */
function supertypesOf(
  { label, base, interfaces }: Lineage,
  { options }: Declaration,
  parent: Outline | undefined,
  names: TypeNames,
): Spelling[] {
  const typeArguments = listOf(options.typeArguments, `The typeArguments of ${label}`);
  const extended = parent?.subclass ?? (runtime.asValue(base) as JavaObject);
  const first = names.spell(typeArguments.length > 0 ? generic(extended, ...typeArguments) : extended, label);
  const where = `What ${label} implements`;
  const listed = [
    ...listOf(options.implements, where).map((given) => names.spellSupertype(given, where)),
    ...interfaces.filter((type) => !parent?.bases.includes(type)).map((type) => names.spellType(type)),
  ];
  const other = listed.map(({ erasure }) => erasure()).find((type) => !type.isInterface);
  if (other) throw new IllegalUseError(`${label} cannot implement ${other.name}, which is not an interface.`);
  const object = !parent && base.isInterface ? [names.spellType(typeNamed('java.lang.Object'))] : [];
  return [...object, first, ...listed].filter(
    ({ descriptor }, at, all) => all.findIndex((each) => each.descriptor === descriptor) === at,
  );
}

function routesInto(superclass: JavaType): Member[] {
  const routes = offered('constructors', superclass).filter(
    ({ modifiers }) => modifiers & (Modifier.PUBLIC | Modifier.PROTECTED),
  );
  if (routes.length > 0) return routes;
  throw new IllegalUseError(`${superclass.name} has no constructor that a subclass may call.`);
}

function planMethod(method: DeclaredMethod): object {
  return {
    name: method.name,
    modifiers: method.modifiers,
    descriptor: spellMethod(method, 'descriptor'),
    signature: ifGeneric(spellMethod(method, 'signature')),
    annotations: method.annotations,
    parameters: method.parameters.map(({ name, annotations }) => ({ name, annotations })),
  };
}

function ifGeneric(signature: string): string | null {
  return signature.includes('<') ? signature : null;
}

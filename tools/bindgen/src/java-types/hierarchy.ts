import { type ApiMember, type ApiType, has } from '../api/model.js';
import {
  type ClassSignature,
  type ClassType,
  classType,
  type JavaType,
  type MethodSignature,
  OBJECT,
  type TypeParameter,
} from '../signatures/model.js';
import { parseClassSignature, parseMethodSignature, parseType } from '../signatures/parse.js';
import { type Bindings, bind, boundsOf, erase, mapSignature, mapVariables } from './variables.js';

/** Stands, with a class's name after it, for any instance of that class whatever its type arguments. */
export const ANY_INSTANCE = 'any:';

/** The known types, and what follows from their supertypes. A class that is not known has none. */
export class Hierarchy {
  private readonly types = new Map<string, ApiType>();
  private readonly headers = new Map<string, ClassSignature>();
  private readonly ancestry = new Map<string, Map<string, ClassType>>();

  constructor(types: Iterable<ApiType>) {
    for (const type of types) if (!this.types.has(type.name)) this.types.set(type.name, type);
  }

  get(name: string): ApiType | undefined {
    return this.types.get(name);
  }

  /** A class's type parameters and direct supertypes. */
  header(name: string): ClassSignature {
    let header = this.headers.get(name);
    if (!header) {
      const type = this.types.get(name);
      const parsed = parseClassSignature(type ? type.signature + (type.gained ?? '') : '');
      const resolve = this.resolver(type, parsed.typeParameters, []);
      header = {
        typeParameters: parsed.typeParameters.map(({ name, bounds }) => ({ name, bounds: bounds.map(resolve) })),
        supertypes: parsed.supertypes.map(resolve),
      };
      this.headers.set(name, header);
    }
    return header;
  }

  /** A member's signature with its variables resolved. A field is a method with no parameters. */
  signatureOf(owner: ApiType, member: ApiMember): MethodSignature {
    const parsed = member.descriptor.startsWith('(')
      ? parseMethodSignature(member.signature)
      : { typeParameters: [], parameters: [], result: parseType(member.signature) };
    const ofClass = has(member, 'static') ? [] : this.header(owner.name).typeParameters;
    return mapSignature(parsed, this.resolver(owner, ofClass, parsed.typeParameters));
  }

  /** A class as its own members see it. */
  self(name: string): ClassType {
    const { typeParameters } = this.header(name);
    const resolve = this.resolver(undefined, typeParameters, []);
    return classType(
      name,
      typeParameters.map((parameter) => resolve({ kind: 'variable', name: parameter.name })),
    );
  }

  /** Every supertype of a class, and the class, in terms of its own variables. */
  ancestors(name: string): ReadonlyMap<string, ClassType> {
    let ancestors = this.ancestry.get(name);
    if (!ancestors) {
      ancestors = new Map([[name, this.self(name)]]);
      // Set before the supertypes are visited, so that damaged class files that extend each other come to an end.
      this.ancestry.set(name, ancestors);
      for (const supertype of this.header(name).supertypes) {
        const bindings = this.bindingsOf(supertype);
        for (const [key, ancestor] of [...this.ancestors(supertype.name)]) {
          if (!ancestors.has(key)) ancestors.set(key, bind(ancestor, bindings));
        }
      }
    }
    return ancestors;
  }

  /** Subtyping between erasures. */
  isSubtype(name: string, of: string): boolean {
    if (name === of) return true;
    if (name.startsWith('#')) return false;
    if (name.startsWith('[') && of.startsWith('[')) return this.isSubtype(name.slice(1), of.slice(1));
    return of === OBJECT || this.ancestors(name.replace(ANY_INSTANCE, '')).has(of);
  }

  /** A type as one of its supertypes, such as `Collection<String>` for `List<String>`. */
  asSupertype(type: ClassType, name: string): ClassType | undefined {
    const ancestor = this.ancestors(type.name).get(name);
    return ancestor && bind(ancestor, this.bindingsOf(type));
  }

  /**
   * The bounds of a class's type parameter, each for any instance of its class. Type arguments are left out of them,
   * because they may mention the parameter itself, and then no type could stand for `?`.
   */
  limitsOf(parameter: TypeParameter, scope: readonly TypeParameter[]): ClassType[] {
    const names = boundsOf(parameter.name, scope).filter((name) => name !== OBJECT && name !== 'java.io.Serializable');
    return names.map((name) => classType(ANY_INSTANCE + name));
  }

  /** What stands for `?`, and for the missing argument of a raw type. */
  widestArgument(parameter: TypeParameter, scope: readonly TypeParameter[]): ClassType {
    const limit = this.limitsOf(parameter, scope)[0]?.name.replace(ANY_INSTANCE, '') ?? OBJECT;
    const inner = this.header(limit).typeParameters;
    return classType(
      limit,
      inner.map((each) => this.limitsOf(each, inner)[0] ?? classType(OBJECT)),
    );
  }

  /** A value for each of a class's variables. A wildcard gives its bound, which TypeScript's variance makes right. */
  bindingsOf(type: ClassType): Bindings {
    return new Map(
      this.header(type.name).typeParameters.map((parameter, at, scope): [string, JavaType] => {
        const argument = type.args[at];
        if (argument && argument.kind !== 'wildcard') return [parameter.name, argument];
        const open =
          !argument ||
          argument.variance === '*' ||
          (argument.bound.kind === 'class' && erase(argument.bound) === OBJECT);
        return [parameter.name, open ? this.widestArgument(parameter, scope) : argument.bound];
      }),
    );
  }

  private resolver(owner: ApiType | undefined, ofClass: TypeParameter[], ofMethod: TypeParameter[]) {
    const outer = owner?.outer && !has(owner, 'static') ? this.header(owner.outer).typeParameters : [];
    const scope = [...ofMethod, ...ofClass, ...outer];
    const declares = (parameters: TypeParameter[], name: string) => parameters.some((found) => found.name === name);
    return <T extends JavaType>(type: T): T =>
      mapVariables(type, (variable) => {
        const bounds = boundsOf(variable.name, scope);
        if (declares(ofMethod, variable.name)) return { ...variable, of: 'method', bounds };
        if (declares(ofClass, variable.name)) return { ...variable, of: 'class', bounds };
        // A namespace in TypeScript cannot see the variables of the class that it is merged with.
        return { ...variable, value: classType(bounds[0] ?? OBJECT) };
      });
  }
}

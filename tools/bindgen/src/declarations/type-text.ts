// Java types as TypeScript types. A type is a list of alternatives, so that two can be compared before they are joined.
import { type FunctionShape, functionShape } from '../java-types/functional.js';
import { ANY_INSTANCE, type Hierarchy } from '../java-types/hierarchy.js';
import {
  arrayTakers,
  BIG_INTEGER,
  boxes,
  dateTakers,
  errorTakers,
  iterableTakers,
  primitives,
  promiseTakers,
  STRING,
  valueClasses,
} from '../java-types/values.js';
import { actual, erase, mentions } from '../java-types/variables.js';
import {
  type ArrayType,
  type ClassType,
  classType,
  type JavaType,
  OBJECT,
  type TypeParameter,
  type VariableType,
} from '../signatures/model.js';
import { claim, stringLiteral, typeIdentifier, valueIdentifier } from './identifiers.js';

/** How one file names what it uses. */
export interface Names {
  /** A class, or undefined if there is no declaration of it. */
  ofClass(name: string): string | undefined;
  /** An export of `@bbmc/general/types`. */
  ofHelper(name: string): string;
  ofGlobal(name: string): string;
}

/** What a parameter's rivals in other overloads change about it. */
export interface Adjustment {
  /** It leaves to a rival the plain values that it would take only for want of a better overload. */
  yields?: boolean;
  /** It wins a `bigint` from a rival, as Java widens a `long` before it boxes one. */
  takesBigint?: boolean;
  /** It takes only functions with more parameters than `arity`, and `variable` is there to find out. */
  longerThan?: { arity: number; variable: string } | undefined;
  /** It takes only a record, from which the key's type variable is inferred. */
  onlyRecord?: boolean;
  /** It leaves to a rival the typed arrays and the maps that it would take as iterables. */
  onlyArrays?: boolean;
  /** It is inside a collection, where an iterable is not copied. */
  nested?: boolean;
}

const UNKNOWN = 'unknown';
const anything = new Set([OBJECT, 'java.io.Serializable']);

export function union(alternatives: readonly string[]): string {
  return alternatives.includes(UNKNOWN) ? UNKNOWN : [...new Set(alternatives)].join(' | ');
}

export function grouped(alternatives: readonly string[]): string {
  const text = union(alternatives);
  return /^[\w$.]+(<[^|&]*>)?(\[\])*$/.test(text) ? text : `(${text})`;
}

export class TypeText {
  constructor(
    private readonly hierarchy: Hierarchy,
    readonly names: Names,
    /** The names of the type variables in scope, under `class T` or `method T`. */
    private readonly variables: ReadonlyMap<string, string> = new Map(),
    private readonly taken: ReadonlySet<string> = new Set(),
  ) {}

  /** Brings type variables into scope. */
  declaring(of: 'class' | 'method', parameters: readonly TypeParameter[]): TypeText {
    if (parameters.length === 0) return this;
    const taken = new Set(this.taken);
    const added = parameters.map(({ name }) => [`${of} ${name}`, claim(typeIdentifier(name), taken)] as const);
    return new TypeText(this.hierarchy, this.names, new Map([...this.variables, ...added]), taken);
  }

  /** The same, except that nothing is inferred for the class's variables from where they are written. */
  withoutInference(): TypeText {
    const variables = [...this.variables].map(
      ([key, name]) => [key, `${this.names.ofHelper('Own')}<${name}>`] as const,
    );
    return new TypeText(this.hierarchy, this.names, new Map(variables), this.taken);
  }

  classParameters(parameters: readonly TypeParameter[]): string {
    const declared = parameters.map((parameter) => {
      const constraint = this.intersection(this.hierarchy.limitsOf(parameter, parameters));
      const widest = this.argument(this.hierarchy.widestArgument(parameter, parameters), parameter, parameters);
      const name = this.variables.get(`class ${parameter.name}`);
      return `${name}${constraint === UNKNOWN ? '' : ` extends ${constraint}`} = ${widest}`;
    });
    return declared.length > 0 ? `<${declared.join(', ')}>` : '';
  }

  methodParameter({ name, bounds }: TypeParameter): string {
    const constraint = this.intersection(bounds);
    return `${this.variables.get(`method ${name}`)}${constraint === UNKNOWN ? '' : ` extends ${constraint}`}`;
  }

  /** What Java gives: a result, a field, a callback's argument. */
  output(type: JavaType): string[] {
    const present = this.presentOutput(type);
    return actual(type).nullness === '?' ? [...present, 'null'] : present;
  }

  /** What Java takes. Where nothing is known about null it is allowed, and `undefined` only where null is meant to be. */
  input(type: JavaType, adjustment: Adjustment = {}): string[] {
    const present = this.presentInput(type, adjustment, true);
    if (type.kind === 'primitive' || adjustment.onlyRecord) return present;
    if (type.nullness === '?') return [...present, 'null', 'undefined'];
    return type.nullness === '!' || type.kind === 'variable' ? present : [...present, 'null'];
  }

  /** What Java takes as an element of an array. */
  element(array: ArrayType, adjustment?: Adjustment): string[] {
    const { element } = array;
    const strict = array.nullness && !element.nullness && element.kind !== 'primitive';
    return this.input(strict ? { ...element, nullness: '!' } : element, { nested: !adjustment, ...adjustment });
  }

  /** A wrapper's type, as it is written after `extends`. */
  reference(type: ClassType): string {
    const name = this.names.ofClass(type.name);
    if (!name) return `${this.names.ofHelper('InstanceOf')}<${stringLiteral(type.name)}>`;
    const bindings = this.hierarchy.bindingsOf(type);
    const args = this.hierarchy
      .header(type.name)
      .typeParameters.map((parameter, _, scope) =>
        this.argument(bindings.get(parameter.name) ?? classType(OBJECT), parameter, scope),
      );
    return args.length > 0 ? `${name}<${args.join(', ')}>` : name;
  }

  /** A type argument, narrowed to the bounds that it is not known to meet, as Java's capture of a wildcard is. */
  private argument(value: JavaType, parameter: TypeParameter, scope: readonly TypeParameter[]): string {
    const limits = this.hierarchy.limitsOf(parameter, scope);
    if (limits.length === 0) return union(this.output(value));
    const type = actual(value);
    const inScope = type.kind === 'variable' && this.variables.has(`${type.of} ${type.name}`);
    const known = (inScope ? (type.bounds ?? []) : [erase(type)]).map((name) => name.replace(ANY_INSTANCE, ''));
    const meets = (limit: string) =>
      known.some((name) => name === limit || (this.names.ofClass(name) && this.hierarchy.isSubtype(name, limit)));
    return this.intersection([value, ...limits.filter(({ name }) => !meets(name.replace(ANY_INSTANCE, '')))]);
  }

  private intersection(types: readonly JavaType[]): string {
    const parts = types.map((type) => this.presentOutput(type)).filter((part) => union(part) !== UNKNOWN);
    return parts.map(parts.length > 1 ? grouped : union).join(' & ') || UNKNOWN;
  }

  /** Any instance of a class: the class itself if it is not generic, and otherwise its brand and its supertypes. */
  private anyInstance(name: string): string {
    const isPlain = (other: string) =>
      this.hierarchy.header(other).typeParameters.length === 0 && this.names.ofClass(other);
    const ancestors = [...this.hierarchy.ancestors(name).keys()].filter((other) => !anything.has(other));
    const covered = (other: string) =>
      ancestors.some((below) => below !== other && isPlain(below) && this.hierarchy.isSubtype(below, other));
    const needed = ancestors.filter((other) => !covered(other));
    const brands = needed.filter((other) => !isPlain(other));
    return [
      ...needed.flatMap((other) => isPlain(other) || []),
      ...(brands.length > 0 ? [this.branded(...brands)] : []),
    ].join(' & ');
  }

  private presentOutput(given: JavaType): string[] {
    const type = actual(given);
    if (type.kind === 'primitive') return [type.code === 'V' ? 'void' : primitives[type.code].output];
    if (type.kind === 'variable') return this.variable(type);
    if (type.kind === 'array') {
      const { element } = type;
      if (element.kind !== 'primitive' || element.code === 'V') return [`${grouped(this.output(element))}[]`];
      return [this.names.ofGlobal(primitives[element.code].array)];
    }
    const name = type.name.replace(ANY_INSTANCE, '');
    if (anything.has(name)) return [UNKNOWN];
    if (name === 'java.lang.Void') return ['void'];
    const value = valueClasses.get(name);
    if (value) return [value];
    return [...this.valuesOf({ ...type, name }), name === type.name ? this.reference(type) : this.anyInstance(name)];
  }

  /** The plain values that are instances of a supertype of theirs, such as `CharSequence` or `Number`. */
  private valuesOf(type: ClassType): string[] {
    if (!type.name.startsWith('java.lang.')) return [];
    const [argument] = this.hierarchy.bindingsOf(type).values();
    const compared = argument && actual(argument).kind === 'class' ? erase(argument) : OBJECT;
    return [...valueClasses]
      .filter(([name]) => this.hierarchy.isSubtype(name, type.name) && this.hierarchy.isSubtype(name, compared))
      .map(([, value]) => value);
  }

  private variable(type: VariableType): string[] {
    const name = this.variables.get(`${type.of} ${type.name}`);
    return name ? [name] : this.presentOutput(classType(erase(type)));
  }

  private branded(...names: string[]): string {
    return `${this.names.ofHelper('Branded')}<${names.map(stringLiteral).join(' | ')}>`;
  }

  private chosen(name: string): string {
    return `${this.names.ofHelper('JavaPrimitive')}<'${name}'>`;
  }

  private presentInput(type: JavaType, adjustment: Adjustment, functions: boolean): string[] {
    if (type.kind === 'variable') return this.boxable(type);
    if (type.kind === 'array') return this.arrayInput(type);
    if (type.kind === 'class') return this.classInput(type, adjustment, functions);
    if (type.code === 'V') return ['void'];
    const { input, name } = primitives[type.code];
    if (adjustment.yields) return type.code === 'S' ? [this.chosen('byte'), this.chosen(name)] : [this.chosen(name)];
    return [this.names.ofHelper(input), ...(adjustment.takesBigint ? ['bigint'] : [])];
  }

  /** A value for a type variable. The JVM sees only its bound, so the value is not converted to suit it. */
  private boxable(type: JavaType): string[] {
    const alternatives = type.kind === 'variable' && type.value ? this.output(type.value) : this.presentOutput(type);
    const holds = (box: string) => type.kind !== 'class' || this.hierarchy.isSubtype(box, type.name);
    const open = actual(type).kind === 'variable' && this.hierarchy.isSubtype('java.lang.Integer', erase(type));
    const choosable = (text: string) =>
      [...boxes.values()].some(({ output, box }) => output === text && text !== 'boolean' && holds(box));
    return alternatives.map((text) =>
      (open && text !== 'null') || choosable(text) ? `${this.names.ofHelper('Boxable')}<${text}>` : text,
    );
  }

  private arrayInput(type: ArrayType): string[] {
    const plain = `readonly ${grouped(this.element(type))}[]`;
    if (type.element.kind !== 'primitive') return [plain];
    const unsigned = type.element.code === 'B' ? [this.names.ofGlobal('Uint8Array')] : [];
    return [...this.presentOutput(type), ...unsigned, plain];
  }

  private classInput(type: ClassType, adjustment: Adjustment, functions: boolean): string[] {
    const { name } = type;
    if (anything.has(name))
      return type.nullness === '!' ? [`${this.names.ofGlobal('NonNullable')}<unknown>`] : [UNKNOWN];
    if (name === STRING || name === 'java.lang.Void') return this.presentOutput(type);
    const box = boxes.get(name);
    if (box) {
      const plain = box.name === 'long' ? ['bigint', 'number'] : [box.output];
      return [...(adjustment.yields ? plain.slice(0, -1) : plain), this.chosen(box.name)];
    }
    const own = this.names.ofClass(name) ? this.boxable(type) : [this.branded(name)];
    const [first = classType(OBJECT), second = classType(OBJECT)] = this.hierarchy.bindingsOf(type).values();
    if (errorTakers.includes(name)) return [...own, this.names.ofGlobal('Error')];
    if (name === BIG_INTEGER && !adjustment.yields) return [...own, 'bigint'];
    if (dateTakers.includes(name) && !adjustment.yields) return [...own, this.names.ofGlobal('Date')];
    if (name === 'java.util.Map') return this.mapInput(own, first, second, adjustment);
    if (name === 'java.lang.Class')
      return [...own, `${this.names.ofHelper('ImportedClass')}<${union(this.presentOutput(first))}>`];
    if (promiseTakers.includes(name))
      return [...own, `${this.names.ofGlobal('Promise')}<${union(this.boxable(first))}>`];
    if (arrayTakers.includes(name)) {
      const element = this.copied(first);
      const prefersSet = name === 'java.util.Set';
      const array = adjustment.yields && prefersSet ? [] : [`readonly ${grouped(element)}[]`];
      const set = prefersSet || !adjustment.yields ? [`${this.names.ofGlobal('ReadonlySet')}<${union(element)}>`] : [];
      const takesAny = iterableTakers.includes(name) && !adjustment.nested && !adjustment.onlyArrays;
      return [
        ...own,
        ...array,
        ...set,
        ...(takesAny ? [`${this.names.ofHelper('IterableOf')}<${union(element)}>`] : []),
      ];
    }
    return functions ? [...own, ...this.functionInput(type, adjustment)] : own;
  }

  private mapInput(own: string[], key: JavaType, value: JavaType, { onlyRecord }: Adjustment): string[] {
    const [keys, values] = [union(this.presentOutput(key)), union(this.copied(value))];
    if (onlyRecord) return [`${this.names.ofHelper('KeyedRecord')}<${keys}, ${values}>`];
    const map = `${this.names.ofGlobal('ReadonlyMap')}<${union(this.copied(key))}, ${values}>`;
    const textual = actual(key).kind === 'variable' || this.hierarchy.isSubtype(STRING, erase(key));
    return [...own, map, ...(textual ? [`${this.names.ofHelper('RecordOf')}<${keys}, ${values}>`] : [])];
  }

  /** An element of a collection that is copied into Java, along with the collections inside it. */
  private copied(type: JavaType): string[] {
    const nested = type.kind === 'class' && (arrayTakers.includes(type.name) || type.name === 'java.util.Map');
    const present = nested ? this.presentInput(type, { nested: true }, false) : this.boxable(type);
    return type.nullness === '?' ? [...present, 'null'] : present;
  }

  /** The parameters and the result of a function that implements an interface's one abstract method. */
  functionParts({ owner, member, signature }: FunctionShape): { list: string; returned: string } {
    const { parameters, result, typeParameters } = signature;
    // The interface's method may have variables of its own, which must not be taken for those of the method around it.
    const text = typeParameters.reduce<TypeText>((outer, { name }) => outer.hiding(name), this);
    const taken = new Set<string>();
    const list = parameters.map((parameter, at) => {
      const name = claim(valueIdentifier(member.parameterNames?.[at] ?? `arg${at}`), taken);
      return `${name}: ${union(text.output(parameter))}`;
    });
    const nullable =
      result.nullness === '?' || (!result.nullness && (result.kind === 'class' || result.kind === 'array'));
    // Only the sign of a comparison counts, so the difference of two bigints will do.
    const compares = member.name === 'compare' && owner === 'java.util.Comparator';
    return {
      list: list.join(', '),
      returned: union([...text.presentInput(result, { takesBigint: compares }, false), ...(nullable ? ['null'] : [])]),
    };
  }

  private functionInput(type: ClassType, { longerThan }: Adjustment): string[] {
    const shape = functionShape(this.hierarchy, type);
    if (!shape) return [];
    const { parameters, result } = shape.signature;
    const { list, returned } = this.functionParts(shape);
    // A function both from and to a class's variables would make the class invariant, and `List<?>` useless.
    const bivariant = mentions(result, 'class') && parameters.some((parameter) => mentions(parameter, 'class'));
    const plain = bivariant ? `${this.names.ofHelper('Lambda')}<[${list}], ${returned}>` : `((${list}) => ${returned})`;
    if (!longerThan) return [plain];
    return [
      `(${plain} & ${this.names.ofHelper('LongerThan')}<${longerThan.variable}, [${Array(longerThan.arity).fill('never').join(', ')}]>)`,
    ];
  }

  private hiding(name: string): TypeText {
    return new TypeText(
      this.hierarchy,
      this.names,
      new Map([...this.variables].filter(([key]) => key !== `method ${name}`)),
    );
  }
}

import type { AnyNode, CallExpression, ObjectExpression, Program, Property, VariableDeclarator } from 'acorn';
import { simple } from 'acorn-walk';

/** Something that is reached from one of bbmc's modules by a path of names. */
export class Export {
  /** Stands for a module that exports each Java class under its binary name. */
  static readonly java = 'java';
  readonly specifier: string;
  readonly path: readonly string[];

  constructor(specifier: string, path: readonly string[] = []) {
    this.specifier = specifier;
    this.path = path;
  }

  is(specifier: string, name: string): boolean {
    return this.specifier === specifier && `${this.path}` === name;
  }
}

/** Undefined stands for whatever only running the code would tell. */
export type Value = string | boolean | Export | Map<string, Value> | undefined;

/** From the program down to where a name is used. */
type Scopes = readonly AnyNode[];

/** Works out the constant expressions of a bundle. In esbuild's output no name hides one of an outer scope. */
export class Constants {
  readonly #changed = new Set<string>();
  readonly #declarations = new Map<AnyNode, Map<string, (scopes: Scopes) => Value>>();
  readonly #pending = new Set<string>();

  constructor(program: Program) {
    const change = (node: AnyNode | undefined): void => {
      if (node?.type === 'MemberExpression') change(node.object);
      else if (node?.type === 'Identifier') this.#changed.add(node.name);
    };
    simple(program, {
      AssignmentExpression: ({ left }) => change(left),
      UnaryExpression: ({ operator, argument }) => operator === 'delete' && change(argument),
      CallExpression: ({ callee, arguments: [target] }) =>
        callee.type === 'MemberExpression' && this.#key(callee.property, false, []) === 'assign' && change(target),
    });
  }

  valueOf(node: AnyNode | null | undefined, scopes: Scopes): Value {
    switch (node?.type) {
      case 'Literal':
        return typeof node.value === 'string' || typeof node.value === 'boolean' ? node.value : undefined;
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value, tail }, i) => [
            value.cooked,
            tail ? '' : this.valueOf(node.expressions[i], scopes),
          ]),
        );
      case 'BinaryExpression':
        return node.operator === '+'
          ? joined([node.left, node.right].map((side) => this.valueOf(side, scopes)))
          : undefined;
      case 'SequenceExpression':
        return this.valueOf(node.expressions.at(-1), scopes);
      case 'Identifier':
        return this.#named(node.name, scopes);
      case 'MemberExpression':
        return member(this.valueOf(node.object, scopes), this.#key(node.property, node.computed, scopes));
      case 'ObjectExpression':
        return this.#object(node, scopes);
      case 'CallExpression':
        return this.#imported(node, scopes);
      default:
        return undefined;
    }
  }

  #key(node: AnyNode, computed: boolean, scopes: Scopes): Value {
    return !computed && node.type === 'Identifier' ? node.name : this.valueOf(node, scopes);
  }

  #object({ properties }: ObjectExpression, scopes: Scopes): Value {
    const entries = new Map<string, Value>();
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        const spread = this.valueOf(property.argument, scopes);
        if (!(spread instanceof Map)) return undefined;
        for (const [key, value] of spread) entries.set(key, value);
      } else {
        const key = this.#key(property.key, property.computed, scopes);
        if (typeof key !== 'string') return undefined;
        entries.set(key, this.valueOf(property.value, scopes));
      }
    }
    return entries;
  }

  #imported({ callee, arguments: [first] }: CallExpression, scopes: Scopes): Value {
    const argument = this.valueOf(first, scopes);
    const name = callee.type === 'Identifier' ? callee.name : '';
    if (name === '__toESM') return argument;
    // A `require` of one of bbmc's modules calls the wrapper that packaging/bundle/host-packages.ts leads to.
    if (name === '__commonJS' && argument instanceof Map)
      return moduleNamed([...argument.keys()].join().replace('host:', ''));
    const called = this.valueOf(callee, scopes);
    if (called instanceof Export && called.path.length === 0) return called;
    if (typeof argument !== 'string') return undefined;
    if (!(called instanceof Export && ['importClass', 'lazyClass'].some((each) => called.is('@bbmc/general', each)))) {
      return undefined;
    }
    // A nested class may be named as in Java's source, or as in JNI.
    return new Export(Export.java, [argument.replaceAll('/', '.').replace(/(?<=\.[A-Z][^.]*)\./g, '$')]);
  }

  #named(name: string, scopes: Scopes): Value {
    if (this.#changed.has(name) || this.#pending.has(name)) return undefined;
    const depth = scopes.findLastIndex((scope) => this.#declaredIn(scope).has(name));
    if (depth < 0) return undefined;
    this.#pending.add(name);
    const value = this.#declaredIn(scopes[depth] as AnyNode).get(name)?.(scopes.slice(0, depth + 1));
    this.#pending.delete(name);
    return value;
  }

  #declaredIn(scope: AnyNode): ReadonlyMap<string, (scopes: Scopes) => Value> {
    if (scope.type !== 'Program' && scope.type !== 'BlockStatement') return nothing;
    const names = this.#declarations.get(scope) ?? new Map(scope.body.flatMap((each) => this.#declaredBy(each)));
    this.#declarations.set(scope, names);
    return names;
  }

  #declaredBy(statement: AnyNode): [string, (scopes: Scopes) => Value][] {
    if (statement.type === 'VariableDeclaration') return statement.declarations.flatMap((each) => this.#bound(each));
    if (statement.type !== 'ImportDeclaration') return [];
    const module = moduleNamed(`${statement.source.value}`);
    return statement.specifiers.map((each) => [
      each.local.name,
      () => (each.type === 'ImportSpecifier' ? member(module, this.#key(each.imported, false, [])) : module),
    ]);
  }

  #bound({ id, init }: VariableDeclarator): [string, (scopes: Scopes) => Value][] {
    if (id.type === 'Identifier') return [[id.name, (scopes) => this.valueOf(init, scopes)]];
    if (id.type !== 'ObjectPattern') return [];
    const part = ({ key, computed }: Pick<Property, 'key' | 'computed'>, scopes: Scopes) =>
      member(this.valueOf(init, scopes), this.#key(key, computed, scopes));
    return id.properties.flatMap((each): [string, (scopes: Scopes) => Value][] =>
      each.type === 'Property' && each.value.type === 'Identifier'
        ? [[each.value.name, (scopes) => part(each, scopes)]]
        : [],
    );
  }
}

const nothing = new Map<string, () => Value>();

function moduleNamed(specifier: string): Export | undefined {
  return specifier.startsWith('@bbmc/') ? new Export(specifier) : undefined;
}

function member(object: Value, key: Value): Value {
  if (typeof key !== 'string') return undefined;
  if (object instanceof Export) return new Export(object.specifier, [...object.path, key]);
  return object instanceof Map ? object.get(key) : undefined;
}

function joined(parts: readonly unknown[]): string | undefined {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}

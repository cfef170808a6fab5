import { type AnyNode, parse } from 'acorn';
import { ancestor } from 'acorn-walk';
import { Constants, Export, type Value } from './constants.js';

type Field = string | { readonly className: string };

/** The arguments of a call to `defineEvent`. */
export interface EventDefinition {
  readonly className: string;
  readonly fields: Readonly<Record<string, Field>>;
  readonly cancellable: boolean;
}

/** The binary name of the class that one of bbmc's modules exports under a name. */
type ClassNames = (specifier: string, name: string) => string | undefined;

/** The events that a bundle defines with constant arguments. A class that it defines in two ways is left out. */
export function findEventDefinitions(bundle: string, classNames: ClassNames): EventDefinition[] {
  const program = parse(bundle, { ecmaVersion: 'latest', sourceType: 'module' });
  const constants = new Constants(program);
  const found = new Map<string, EventDefinition | undefined>();
  ancestor(program, {
    CallExpression(call, _, ancestors) {
      const constant = (node: AnyNode | undefined) => constants.valueOf(node, ancestors as AnyNode[]);
      const callee = constant(call.callee);
      if (!(callee instanceof Export && callee.is('@bbmc/bukkit', 'defineEvent'))) return;
      const [className, fields, options] = call.arguments.map(constant);
      if (typeof className !== 'string') return;
      const definition = define(className, fields, call.arguments.length > 2 ? options : new Map(), classNames);
      const agrees = !found.has(className) || JSON.stringify(found.get(className)) === JSON.stringify(definition);
      found.set(className, agrees ? definition : undefined);
    },
  });
  return [...found.values()].filter((definition) => definition !== undefined);
}

function define(className: string, given: Value, options: Value, classNames: ClassNames): EventDefinition | undefined {
  if (!(given instanceof Map && options instanceof Map)) return undefined;
  const cancellable = options.has('cancellable') ? options.get('cancellable') : false;
  if (typeof cancellable !== 'boolean') return undefined;
  const fields: Record<string, Field> = {};
  for (const [name, value] of given) {
    const field = value instanceof Export ? classOf(value, classNames) : value;
    if (field === undefined || typeof field === 'boolean' || field instanceof Map) return undefined;
    fields[name] = field;
  }
  return { className, fields, cancellable };
}

function classOf({ specifier, path: [name, ...nested] }: Export, classNames: ClassNames): Field | undefined {
  const outer = specifier === Export.java ? name : name && classNames(specifier, name);
  return outer ? { className: [outer, ...nested].join('$') } : undefined;
}

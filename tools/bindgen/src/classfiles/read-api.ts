import { type ApiType, has, packageOf, supertypeNames } from '../api/model.js';
import { byText } from '../api/order.js';
import { UnreadableInputError } from '../errors.js';
import { isApi, toApiType } from './convert.js';
import { type ClassFacts, dotted } from './facts.js';
import { type Defaults, defaultsWithin } from './nullness.js';
import { type Input, labelOf, type ReadOptions, runReader } from './reader.js';

/** Reads every named class of the inputs, public or not. As on a class path, the first of a name wins. */
export function readTypes(inputs: readonly Input[], options: ReadOptions = {}): Map<string, ApiType> {
  const classes = new Map<string, ClassFacts>();
  const modules = new Map<number, ClassFacts>();
  for (const facts of runReader<ClassFacts>('Reader', inputs, options)) {
    if (facts.name === 'module-info') modules.set(facts.input, facts);
    else if (!classes.has(dotted(facts.name))) classes.set(dotted(facts.name), facts);
  }

  const defaultsOf = (facts: ClassFacts): Defaults => {
    const enclosing = facts.outer && facts.name.startsWith(`${facts.outer}$`) && classes.get(dotted(facts.outer));
    if (enclosing) return defaultsWithin(defaultsOf(enclosing), facts.annotations);
    const scopes = [modules.get(facts.input), classes.get(`${packageOf(dotted(facts.name))}.package-info`), facts];
    return scopes.reduce<Defaults>((outer, scope) => defaultsWithin(outer, scope?.annotations), {});
  };

  const types = new Map<string, ApiType>();
  for (const [name, facts] of classes) {
    if (facts.local || !isApi(facts) || name.endsWith('package-info')) continue;
    // Obfuscators rename a nested class and keep its InnerClasses entry.
    if (!facts.name.startsWith(`${facts.outer}$`)) delete facts.outer;
    try {
      const origin = facts.module ?? labelOf(inputs[facts.input] ?? '');
      types.set(name, { ...toApiType(facts, defaultsOf(facts)), origin });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new UnreadableInputError(labelOf(inputs[facts.input] ?? ''), error.message, `${facts.name}.class`);
    }
  }
  return types;
}

/** Whether code in another package can name the type. */
export function isVisible(type: ApiType, types: ReadonlyMap<string, ApiType>): boolean {
  if (!has(type, 'public') && !has(type, 'protected')) return false;
  if (!type.outer) return true;
  const outer = types.get(type.outer);
  return outer !== undefined && isVisible(outer, types);
}

/** The visible types that are wanted, with whatever among `types` they inherit from or are nested in. */
export function selectApi(types: ReadonlyMap<string, ApiType>, wanted = (_: ApiType) => true): ApiType[] {
  const selected = new Set([...types.values()].filter((type) => isVisible(type, types) && wanted(type)));
  for (const type of selected) {
    for (const name of [...supertypeNames(type), type.outer ?? '']) {
      const needed = types.get(name);
      if (needed) selected.add(needed);
    }
  }
  return [...selected].sort(byText((type) => type.name));
}

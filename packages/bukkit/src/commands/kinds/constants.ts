import { type Keyed, type Registry, RegistryAccess, RegistryKey } from '#api';
import { PluginDefinitionError } from '../../errors.js';
import { CommandArgument } from '../argument.js';
import { refuseInput } from '../refusal.js';
import type { Span } from '../spans.js';

/** A Java enum, or a class that has taken the place of one, such as `Sound`. */
export interface JavaEnumClass<T> {
  values(): readonly T[];
}

/** `find` gets the text in lower case. */
function named<T>(span: Span, names: (typed: string) => string[], find: (name: string, text: string) => T | undefined) {
  return new CommandArgument<T>({
    span,
    soundOffers: true,
    suggest: (_, typed) => names(typed.toLowerCase()),
    parse(text) {
      const value = find(text.toLowerCase(), text);
      if (value !== undefined) return value;
      const all = names('');
      if (all.length > 0 && all.length <= 8) throw refuseInput('not-choice', text, [], { choices: all.join(', ') });
      throw refuseInput('unknown-name', text, all);
    },
  });
}

function entriesOf(type: object): [string, unknown][] {
  if (typeof type === 'function') {
    const constants = (type as unknown as JavaEnumClass<{ name(): string }>).values();
    // Servers differ on whether a sound's name has the dots of its key.
    return constants.map((constant) => [constant.name().replaceAll('.', '_'), constant]);
  }
  // TypeScript gives an enum of numbers a key for each number too.
  const members = type as Record<string, unknown>;
  return Object.entries(members).filter(([key, value]) => typeof value !== 'string' || members[value] !== Number(key));
}

export function constantArgument<T>(type: object): CommandArgument<T> {
  const isJava = typeof type === 'function' && typeof Reflect.get(type, 'values') === 'function';
  if (!isJava && (typeof type !== 'object' || !type || Symbol.iterator in type)) {
    throw new PluginDefinitionError('arg.enum takes an enum, such as GameMode. For some words, use arg.choice.');
  }
  let table: Map<string, unknown> | undefined;
  const constants = () => {
    if (table) return table;
    const entries = entriesOf(type);
    table = new Map(entries.map(([name, value]) => [name.toLowerCase(), value]));
    // Names that differ only in case have to keep it.
    if (table.size < entries.length) table = new Map(entries);
    return table;
  };
  return named(
    isJava ? 1 : 'text',
    () => [...constants().keys()],
    (name, text) =>
      (constants().get(text) ?? constants().get(isJava ? name.replaceAll('.', '_') : name)) as T | undefined,
  );
}

export function registryArgument<T extends Keyed>(source: Registry<T> | RegistryKey<T>): CommandArgument<T> {
  let table: Map<string, T> | undefined;
  const entries = () => {
    if (table) return table;
    const registry = source instanceof RegistryKey ? RegistryAccess.registryAccess().getRegistry(source) : source;
    table = new Map(Array.from(registry as Registry<T>, (entry) => [String(entry.getKey()), entry]));
    return table;
  };
  const own = 'minecraft:';
  return named(
    1,
    (typed) => Array.from(entries().keys(), (key) => (typed.includes(':') ? key : key.replace(own, ''))),
    (name) => entries().get(name.includes(':') ? name : own + name),
  );
}

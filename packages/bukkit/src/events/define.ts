import { ClassNotFoundError, importClass, type JavaClass, type JavaObject, SharedJNIEnv } from '@bbmc/general';
import type { Cancellable, Event, HandlerList } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { eventClassFile } from './class-file.js';
import type { EventClass } from './types.js';

interface PlainFields {
  boolean: boolean;
  int: number;
  long: bigint;
  double: number;
  string: string;
}

/** The fields of an event by name: a kind of plain value, or a Java class. */
export type EventFields = Readonly<
  Record<string, keyof PlainFields | { readonly className: string; readonly prototype: JavaObject }>
>;

type ValueOf<F> = F extends keyof PlainFields ? PlainFields[F] : F extends { prototype: infer T } ? T : never;

type Accessors<F extends EventFields> = {
  [K in keyof F & string as `${F[K] extends 'boolean' ? 'is' : 'get'}${Capitalize<K>}`]: () => ValueOf<F[K]>;
} & { [K in keyof F & string as `set${Capitalize<K>}`]: (value: ValueOf<F[K]>) => void };

type DefinedEvent<F extends EventFields, C> = Event & Accessors<F> & (C extends true ? Cancellable : unknown);

/** The class that `defineEvent` makes. */
export interface DefinedEventClass<F extends EventFields, C extends boolean> extends EventClass<DefinedEvent<F, C>> {
  create(values: { [K in keyof F]: ValueOf<F[K]> }): DefinedEvent<F, C>;
  getHandlerList(): HandlerList;
  [Symbol.hasInstance](value: unknown): value is DefinedEvent<F, C>;
}

/**
 * Makes a Java event class, with a getter and a setter for each field, that Java and TypeScript plugins can listen to.
 * If the server already has the class, from an earlier run or another plugin, that one is used.
 *
 * @param className a full Java name, such as `com.example.party.InviteEvent`
 */
export function defineEvent<const F extends EventFields, C extends boolean = false>(
  className: string,
  fields: F,
  options: { cancellable?: C } = {},
): DefinedEventClass<F, C> {
  const names = Object.keys(fields);
  const cancellable = options.cancellable === true;
  const file = eventClassFile(className, fields, cancellable);
  const wanted = [
    ...names.map((name) => `${typeName(fields[name] as F[string])} ${name}`),
    ...(cancellable ? ['boolean cancelled'] : []),
  ];
  const type = existingClass(className) ?? new SharedJNIEnv().defineClass(file);

  const found = [...type.class.getDeclaredFields()]
    .filter((field) => field.getName() !== 'HANDLERS')
    .map((field) => `${field.getType().getName()} ${field.getName()}`);
  if (`${found}` !== `${wanted}`) {
    throw new PluginDefinitionError(
      `${className} is already defined with the fields (${found.join(', ')}), not (${wanted.join(', ')}). ` +
        'A Java class cannot change: restart the server, or give the event a new name.',
    );
  }
  const create = (values: Readonly<Record<string, unknown>>) => new type(...names.map((name) => values[name]));
  return Object.defineProperty(type, 'create', { value: create, configurable: true });
}

function existingClass(className: string): JavaClass | undefined {
  try {
    return importClass(className);
  } catch (error) {
    if (error instanceof ClassNotFoundError) return undefined;
    throw error;
  }
}

function typeName(kind: EventFields[string]): string {
  if (typeof kind !== 'string') return importClass(kind).class.getName();
  return kind === 'string' ? 'java.lang.String' : kind;
}

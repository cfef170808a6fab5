import { ClassNotFoundError, importClass, type JavaClass, type JavaObject, SharedJNIEnv } from '@bbmc/general';
import type { Cancellable, Event, HandlerList } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { ownClass } from '../server/own-classes.js';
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

const boxes = { boolean: 'Boolean', int: 'Integer', long: 'Long', double: 'Double' };
// Their getters are Event's own.
const reserved = ['handlers', 'handlerList', 'eventName', 'asynchronous', 'cancelled', 'class'];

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
  if (!/^([a-z]\w*\.)+[A-Z]\w*$/.test(className) || /^(java|org\.bukkit|net\.minecraft)\./.test(className)) {
    throw new PluginDefinitionError(`${className} cannot name an event. Use a name such as com.example.InviteEvent.`);
  }
  const names = Object.keys(fields);
  const types = names.map((name) => typeOfField(className, name, fields[name]));
  const cancellable = options.cancellable === true;
  const write = () => ownClass('EventClassWriter').write(className, names, types, cancellable);
  const type = existingClass(className) ?? new SharedJNIEnv().defineClass(write());

  const wanted = [
    ...names.map((name, i) => `${types[i].getName()} ${name}`),
    ...(cancellable ? ['boolean cancelled'] : []),
  ];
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

function typeOfField(className: string, name: string, kind: EventFields[string] | undefined): JavaClass {
  if (!/^[a-z][A-Za-z0-9]*$/.test(name) || reserved.includes(name)) {
    const rule = `Use a name in camel case, other than ${reserved.join(', ')}.`;
    throw new PluginDefinitionError(`${className} cannot have a field ${name}. ${rule}`);
  }
  if (kind === 'string') return importClass('java.lang.String').class;
  if (typeof kind === 'string' && Object.hasOwn(boxes, kind)) return importClass(`java.lang.${boxes[kind]}`).TYPE;
  if (typeof kind !== 'string' && kind?.className) return importClass(kind).class;
  const kinds = [...Object.keys(boxes), 'string'].join(', ');
  throw new PluginDefinitionError(`The field ${name} of ${className} must be one of ${kinds}, or a Java class.`);
}

import { PluginDefinitionError } from '../errors.js';
import { ownClass } from '../server/own-classes.js';

type Fields = Readonly<Record<string, string | { readonly className: string }>>;

const descriptors = { boolean: 'Z', int: 'I', long: 'J', double: 'D', string: 'Ljava/lang/String;' };
// Their getters are Event's own.
const reserved = ['handlers', 'handlerList', 'eventName', 'asynchronous', 'cancelled', 'class'];

/** The class file for the arguments of `defineEvent`, which it checks. It needs no server. */
export function eventClassFile(className: string, fields: Fields, cancellable: boolean): Int8Array {
  if (!/^([a-z]\w*\.)+[A-Z]\w*$/.test(className) || /^(java|org\.bukkit|net\.minecraft)\./.test(className)) {
    throw new PluginDefinitionError(`${className} cannot name an event. Use a name such as com.example.InviteEvent.`);
  }
  const names = Object.keys(fields);
  const types = names.map((name) => fieldDescriptor(className, name, fields[name]));
  return ownClass('EventClassWriter').write(className, names, types, cancellable);
}

function fieldDescriptor(className: string, name: string, kind: Fields[string] | undefined): string {
  if (!/^[a-z][A-Za-z0-9]*$/.test(name) || reserved.includes(name)) {
    const rule = `Use a name in camel case, other than ${reserved.join(', ')}.`;
    throw new PluginDefinitionError(`${className} cannot have a field ${name}. ${rule}`);
  }
  if (typeof kind === 'string' && Object.hasOwn(descriptors, kind))
    return descriptors[kind as keyof typeof descriptors];
  if (typeof kind !== 'string' && kind?.className) {
    const slashed = kind.className.replaceAll('.', '/');
    return slashed.startsWith('[') ? slashed : `L${slashed};`;
  }
  const kinds = Object.keys(descriptors).join(', ');
  throw new PluginDefinitionError(`The field ${name} of ${className} must be one of ${kinds}, or a Java class.`);
}

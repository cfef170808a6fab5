import { JavaObject } from '@bbmc/general';

/** java.lang.reflect's Method and Field, as far as this file needs them. */
interface Member {
  getName(): string;
  getModifiers(): number;
}

interface JavaType {
  getMethods(): (Member & { getReturnType(): JavaType; isBridge(): boolean })[];
  getFields(): Member[];
  getClasses(): { getSimpleName(): string }[];
}

/** What stands before a dot: a value, or after a call of Java only the type that the call would give. */
type Receiver = { readonly value: unknown } | { readonly type: JavaType };

const staticModifier = 8;
const name = '[A-Za-z_$][\\w$]*';
const chain = new RegExp(`(?<![\\w$.)\\]])((?:${name}(?:\\(\\))?[!?]?\\.)*)(${name})?$`);

/** The words that the last word of a line can become. No function is called to find them. */
export function completions(line: string, scope: Record<string, unknown>): string[] {
  const [, path, start = ''] = chain.exec(withoutArguments(line)) ?? [];
  if (path === undefined || (path === '' && start === '')) return [];
  const [first, ...steps] = path.split(/[!?]?\./).slice(0, -1);
  let receiver: Receiver | undefined = {
    value: first && (first in scope ? scope[first] : Reflect.get(globalThis, first)),
  };
  for (const step of steps) receiver &&= follow(receiver, step);
  const names = first ? namesOf(receiver) : [...Object.keys(scope), ...Object.getOwnPropertyNames(globalThis)];
  const word = line.slice(line.lastIndexOf(' ') + 1, line.length - start.length);
  return [...new Set(names)]
    .filter((each) => each.startsWith(start) && /^[\w$]+$/.test(each))
    .sort()
    .map((each) => word + each);
}

/** Empties each closed pair of brackets, and each string. A line that ends inside a string gives nothing. */
function withoutArguments(line: string): string {
  const bare = line.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1/g, '0');
  if (/["'`]/.test(bare)) return '';
  const opened: number[] = [];
  let result = '';
  for (const character of bare) {
    if (character === ')') result = result.slice(0, opened.pop() ?? result.length);
    result += character;
    if (character === '(') opened.push(result.length);
  }
  return result;
}

function follow(receiver: Receiver, step: string): Receiver | undefined {
  if (!step.endsWith('()')) return 'value' in receiver ? { value: Object(receiver.value)[step] } : undefined;
  const methods = javaSideOf(receiver)?.type.getMethods();
  const method = methods?.find((each) => each.getName() === step.slice(0, -2) && !each.isBridge());
  return method && { type: method.getReturnType() };
}

function javaSideOf(receiver: Receiver): { type: JavaType; isClass: boolean } | undefined {
  if ('type' in receiver) return { type: receiver.type, isClass: false };
  const { value } = receiver;
  if (value instanceof JavaObject)
    return { type: (value as JavaObject & { getClass(): JavaType }).getClass(), isClass: false };
  const isClass = typeof value === 'function' && 'className' in value;
  return isClass ? { type: Reflect.get(value, 'class'), isClass } : undefined;
}

function namesOf(receiver: Receiver | undefined): string[] {
  if (!receiver) return [];
  const java = javaSideOf(receiver);
  if (!java) return 'value' in receiver ? propertiesOf(receiver.value) : [];
  const { type, isClass } = java;
  const members = [...type.getMethods(), ...type.getFields()]
    .filter((each) => ((each.getModifiers() & staticModifier) !== 0) === isClass)
    .map((each) => each.getName());
  return isClass ? [...members, ...type.getClasses().map((each) => each.getSimpleName())] : members;
}

function propertiesOf(value: unknown): string[] {
  if (value === undefined || value === null || value === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(value).filter((each) => !/^\d/.test(each));
  return [...own, ...propertiesOf(Object.getPrototypeOf(value))].filter((each) => each !== 'constructor');
}

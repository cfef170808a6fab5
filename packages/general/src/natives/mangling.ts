// The names of native functions, as in the JNI specification's "Resolving Native Method Names".

/** What an exported name stands for. Only a long name has `parameters`, the descriptor's part between the brackets. */
export interface NativeName {
  readonly className: string;
  readonly method: string;
  readonly parameters?: string;
}

const escapes: Readonly<Record<string, string>> = { '/': '_', _: '_1', ';': '_2', '[': '_3' };
const unescapes = new Map(Object.entries(escapes).map(([unit, escaped]) => [escaped, unit]));

export function mangle({ className, method, parameters }: NativeName): string {
  const short = `Java_${escaped(className.replaceAll('.', '/'))}_${escaped(method)}`;
  return parameters === undefined ? short : `${short}__${escaped(parameters)}`;
}

/** Undefined for a name that `mangle` cannot give. */
export function demangle(symbol: string): NativeName | undefined {
  // After two underscores, a digit up to 2 is the escape that starts a name. A descriptor never starts with one.
  const [, path = '', list] = /^Java_(\w+?)(?:__(?![012])(\w*))?$/.exec(symbol) ?? [];
  const parts = unescaped(path).split('/');
  const method = parts.pop() as string;
  const name = { className: parts.join('.'), method, ...(list !== undefined && { parameters: unescaped(list) }) };
  // A part that started with 0 to 3 could not be told from an escape, so JNI has no name for it.
  const nameable = parts.length > 0 && [...parts, method].every((part) => /^[^0-3]/.test(part));
  return nameable && mangle(name) === symbol ? name : undefined;
}

/** The names under which a method is looked for, in order. */
export function symbolsOf(className: string, method: string, descriptor: string): { short: string; long: string } {
  const parameters = descriptor.slice(1, descriptor.lastIndexOf(')'));
  return { short: mangle({ className, method }), long: mangle({ className, method, parameters }) };
}

function escaped(text: string): string {
  return text.replace(
    /[^A-Za-z0-9]/g,
    (unit) => escapes[unit] ?? `_0${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function unescaped(text: string): string {
  return text.replace(
    /_(?:0([0-9a-f]{4})|[123])?/g,
    (whole, hex: string) => unescapes.get(whole) ?? String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

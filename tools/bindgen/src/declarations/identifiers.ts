// A class file may use almost any text as a name. None of it reaches generated code except through this file.

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

const typeKeywords = new Set(
  `any asserts bigint boolean globalThis infer keyof never number object readonly string symbol undefined unique
  unknown`.split(/\s+/),
);

/** The members that every wrapper or every imported class has. Java's members of these names get a `$` after them. */
const ownNames = {
  instance: new Set(['constructor', 'then', 'jniObject', 'jniRef', 'instanceOf', '__proto__']),
  static: new Set(['constructor', 'then', 'prototype', 'class', 'className', 'fromRaw', 'fromExtendable', '__proto__']),
};

function isIdentifier(name: string): boolean {
  // Compilers differ in how much of Unicode they know, so only the letters of the long-settled alphabets count.
  return /^[A-Za-z_$À-ÖØ-öø-ɏΑ-ΡΣ-ωА-я一-龥][\w$À-ÖØ-öø-ɏΑ-ΡΣ-ωА-я一-龥]*$/.test(name);
}

/** A name for a parameter. */
export function valueIdentifier(name: string): string {
  if (reservedWords.has(name)) return `${name}$`;
  if (isIdentifier(name)) return name;
  return name.replace(/^\d|[^\w$]/g, (unit) => `$${unit.charCodeAt(0).toString(16)}`) || '$';
}

/** A name for a class or a type variable. */
export function typeIdentifier(name: string): string {
  return typeKeywords.has(name) ? `${name}$` : valueIdentifier(name);
}

/** The property under which the bridge offers a Java member. */
export function memberName(name: string, side: 'instance' | 'static'): string {
  return ownNames[side].has(name) ? `${name}$` : name;
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : stringLiteral(name);
}

export function stringLiteral(text: string): string {
  return `'${escapeUnits(text, /[^ -~]|['\\]/g)}'`;
}

/** Text that can neither end a comment nor start a tag or a link in it. */
export function commentText(text: string): string {
  return escapeUnits(text, /[^ -~]|[@`]|(?<=\*)\//g);
}

function escapeUnits(text: string, pattern: RegExp): string {
  return text.replace(pattern, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The first of `name`, `name$`, `name$$` and so on that is free. It is then taken. */
export function claim(name: string, taken: Set<string>): string {
  let free = name;
  while (taken.has(free)) free += '$';
  taken.add(free);
  return free;
}

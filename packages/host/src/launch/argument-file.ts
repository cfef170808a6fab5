const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f' };

/** Splits the text of an `@argfile` by the rules of the `java` command. */
export function splitArgumentFile(text: string): string[] {
  const args: string[] = [];
  // A quote that is left open ends with its line. An unquoted `#` takes the start of its word with it, as in `java`.
  const pieces =
    /(["'])((?:\\[\r\n][ \t\f\r\n]*|\\[\s\S]|(?!\1)[^\\\r\n])*)\1?|[^ \t\f\r\n"'#]*#.*|([^ \t\f\r\n"']+)|([ \t\f\r\n]+)/g;
  let word: string | undefined;
  for (const [, , quoted, bare, space] of `${text}\n`.matchAll(pieces)) {
    if (quoted !== undefined) word = (word ?? '') + unescaped(quoted);
    else if (bare !== undefined) word = (word ?? '') + bare;
    else if (space !== undefined && word !== undefined) {
      args.push(word);
      word = undefined;
    }
  }
  return args;
}

function unescaped(quoted: string): string {
  return quoted.replace(/\\[\r\n][ \t\f\r\n]*|\\([\s\S])/g, (_, letter = '') => escapes[letter] ?? letter);
}

/** Splits the value of `JDK_JAVA_OPTIONS`, which has quotes but no escapes or comments. */
export function splitOptionsVariable(value: string): string[] {
  return (value.match(/(?:"[^"]*"?|'[^']*'?|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(/(["'])(.*?)(?:\1|$)/gs, '$2'),
  );
}

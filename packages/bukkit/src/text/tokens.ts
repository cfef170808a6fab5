// MiniMessage's markup, cut into text and tags. What `write` gives has no `<` but those of its tags, and no quote in a
// tag but those around an argument. So MiniMessage cuts it in the same places, whatever the text and the arguments hold.

export interface Tag {
  /** In lower case, with any `/` or `!` before it. */
  readonly name: string;
  /** Without their quotes and escapes. */
  readonly args: readonly string[];
  /** As it was written, unless it has to be written anew. */
  readonly source?: string;
}

/** A string is text, without its escapes. */
export type Token = string | Tag;

// Owners write 'It's here', so a quote ends an argument only where one can end.
const quoted = String.raw`'(?:[^'\\]|\\.|'(?!:|/?>|$))*'|"(?:[^"\\]|\\.|"(?!:|/?>|$))*"`;
const wellWritten = /^(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^'"<\\]*)$/s;
const bare = `(?!['"])(?:[^:<>]|:(?=//))*`;
// Owners leave the quotes off a command that has a placeholder.
const bareCommand = String.raw`(?!['"])(?:[^:<>]|:(?=//)|<[\w-]+>)*`;
const piece = new RegExp(
  String.raw`\\([\\<])|<(click|insert)((?::(?!//)(?:${quoted}|${bareCommand}))+)>|<(/?[!#]?[\w-]+)((?::(?!//)(?:${quoted}|${bare}))*)/?>`,
  'gis',
);
const argument = new RegExp(`:(${quoted}|${bareCommand})`, 'gs');

function unquoted(text: string): string {
  const quote = text[0];
  if (quote !== "'" && quote !== '"') return text;
  return text.slice(1, -1).replace(/\\(.)/gs, (both, next) => (next === quote || next === '\\' ? next : both));
}

export function tokensOf(markup: string): Token[] {
  const tokens: Token[] = [];
  let text = '';
  let at = 0;
  for (const match of markup.matchAll(piece)) {
    const [source, escaped, command, commandArgs, name = command, args = commandArgs] = match;
    text += markup.slice(at, match.index) + (escaped ?? '');
    at = match.index + source.length;
    if (name === undefined) continue;
    if (text) tokens.push(text);
    text = '';
    const written = Array.from((args ?? '').matchAll(argument), ([, each]) => each as string);
    const sound = written.every((each) => wellWritten.test(each));
    tokens.push({ name: name.toLowerCase(), args: written.map(unquoted), source: sound ? source : undefined });
  }
  text += markup.slice(at);
  return text ? [...tokens, text] : tokens;
}

export function write(token: Token): string {
  if (typeof token === 'string') return token.replace(/[\\<]/g, '\\$&');
  return token.source ?? `<${token.name}${token.args.map((each) => `:'${each.replace(/[\\']/g, '\\$&')}'`).join('')}>`;
}

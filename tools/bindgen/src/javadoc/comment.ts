// The structure of a Javadoc comment: its description, its block tags, and the inline tags in either.

export interface Tag {
  readonly name: string;
  readonly text: string;
}

export interface Comment {
  readonly description: string;
  readonly tags: readonly Tag[];
}

export function parseComment(raw: string): Comment {
  const text = raw.replace(/\r\n?/g, '\n');
  const starts: number[] = [];
  const next = /\{@|<pre\b|^[ \t]*(?:```|@[a-z])/gim;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const found = match[0].trim().toLowerCase();
    // An annotation in an example is no tag.
    if (found === '{@') next.lastIndex = closingBrace(text, match.index) ?? next.lastIndex;
    else if (found.startsWith('@')) starts.push(match.index);
    else next.lastIndex = after(text, found === '```' ? /```/g : /<\/pre>/gi, next.lastIndex);
  }
  return {
    description: text.slice(0, starts[0]),
    tags: starts.map((start, at) => tagIn(text.slice(start, starts[at + 1]).trimStart())),
  };
}

/** Some text, cut into its inline tags and what lies between them. */
export function piecesOf(text: string): (string | Tag)[] {
  const pieces: (string | Tag)[] = [];
  let from = 0;
  for (let start = text.indexOf('{@'); start >= 0; start = text.indexOf('{@', from)) {
    const end = closingBrace(text, start) ?? text.length;
    pieces.push(text.slice(from, start), tagIn(text.slice(start + 1, end)));
    from = end + 1;
  }
  return [...pieces, text.slice(from)];
}

/** The first word, and the rest. A reference to a method is one word, whatever is in its parentheses. */
export function firstWord(text: string): [word: string, rest: string] {
  const [, word = '', rest = ''] = /^\s*([^\s(]*(?:\([^)]*\))?)\s*(.*)$/s.exec(text) ?? [];
  return [word, rest];
}

function tagIn(text: string): Tag {
  const [, name = '', rest = ''] = /^@([\w.:-]*) ?(.*)$/s.exec(text) ?? [];
  return { name, text: rest };
}

function closingBrace(text: string, opening: number): number | undefined {
  for (let at = opening, depth = 0; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return undefined;
}

function after(text: string, end: RegExp, from: number): number {
  end.lastIndex = from;
  return end.test(text) ? end.lastIndex : from;
}

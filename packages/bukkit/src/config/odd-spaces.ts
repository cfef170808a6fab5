// Text that is copied from a web page or a chat brings spaces that look like ordinary ones, and are letters to YAML.

const noBreak = '\u00a0\u2007\u202f';
const odd = `[${noBreak}\u2000-\u200b\u3000]`;
const anywhere = new RegExp(odd);
/** In the indent, after the dash of a list, or after the colon of a key. */
const inLayout = new RegExp(`^(?:[ -]*|[^#:]*: *)(${odd})`);

/** Names the first such space in the text. */
export function oddSpaceIn(text: string): string | undefined {
  const space = anywhere.exec(text)?.[0];
  if (!space) return undefined;
  const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `${noBreak.includes(space) ? 'a no-break space' : 'an unusual space'} (U+${code})`;
}

/** The lines that have one where YAML needs an ordinary space. */
export function oddSpacesInLayout(text: string): { line: number; text: string }[] {
  const problems = text.split('\n').flatMap((line, i) => {
    const [upToIt, space] = inLayout.exec(line) ?? [];
    if (!upToIt || !space) return [];
    return { line: i + 1, text: `Column ${upToIt.length} has ${oddSpaceIn(space)}. Type an ordinary space there.` };
  });
  return problems.slice(0, 5);
}

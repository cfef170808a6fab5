/** The page with new text between `<!-- bench NAME -->` and `<!-- /bench -->`. Undefined if it has no such place. */
export function withSection(page: string, name: string, content: string): string | undefined {
  const opening = `<!-- bench ${name} -->`;
  const start = page.indexOf(opening);
  if (start < 0) return undefined;
  const from = start + opening.length;
  const end = page.indexOf('<!-- /bench -->', from);
  if (end < 0 || page.slice(from, end).includes('<!-- bench ')) {
    throw new Error(`${opening} is not closed by <!-- /bench -->.`);
  }
  const section = `\n\n${content}\n\n`;
  return page.slice(0, from) + (page.includes('\r\n') ? section.replaceAll('\n', '\r\n') : section) + page.slice(end);
}

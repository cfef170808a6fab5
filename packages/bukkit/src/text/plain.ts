/** Clients read `§` as the start of a colour code even inside plain text, so text from outside loses such codes. */
export function withoutFormatting(text: string): string {
  return text.replace(/§(?:#[\da-f]{6}|[\da-fk-orx])?/gi, '');
}

/** Someone's input, short enough to repeat in a message. */
export function quoted(text: string): string {
  const shown = withoutFormatting(text.slice(0, 40)).replace(/\p{Cc}/gu, ' ');
  return `"${shown}${text.length > 40 ? '...' : ''}"`;
}

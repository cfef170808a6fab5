/** @typedef {{ line: number, code: string, context?: { line: number, code: string } }} Block */

/**
 * The TypeScript blocks of a Markdown page, each with the line of its first statement. A block that imports nothing is
 * a fragment, and gets the last `<!-- context ... -->` comment above it. A block fenced as `ts unchecked` is left out.
 * @param {string} page
 * @returns {Block[]}
 */
export function blocksOf(page) {
  const text = page.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
  /** @type {Block[]} */
  const blocks = [];
  /** @type {Block['context']} */
  let context;
  for (const match of text.matchAll(/^ *(`{3,})(.*)\n([\s\S]*?)^ *\1 *$|^<!-- context\n([\s\S]*?)^-->$/gm)) {
    const [, , info = '', code = '', hidden] = match;
    const line = text.slice(0, match.index).split('\n').length + 1;
    if (hidden !== undefined) context = { line, code: hidden };
    else if (/^(ts|typescript)\b(?!.*\bunchecked\b)/.test(info.trim())) {
      blocks.push({ line, code, context: /^\s*import [^(]/m.test(code) ? undefined : context });
    }
  }
  return blocks;
}

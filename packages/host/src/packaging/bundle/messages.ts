import { isAbsolute, relative, resolve } from 'node:path';
import type { Location, Message } from 'esbuild';

const mostShown = 5;
const widest = 160;

/** A path as the user would type it: relative if it is under the current folder. */
export function shownPath(path: string): string {
  const inside = relative('.', path);
  return inside === '' || inside.startsWith('..') || isAbsolute(inside) ? resolve(path) : inside;
}

/** The bundler's errors or warnings, each with its place and a code frame. */
export function describeMessages(messages: readonly Message[], root: string): string {
  const described = messages.slice(0, mostShown).map(({ text, location, notes }) => {
    const place = location && `${shownPath(resolve(root, location.file))}:${location.line}:${column(location) + 1}: `;
    const advice = notes
      // esbuild's advice on its own options is of no use here.
      .filter((note) => !/as external|platform|loader/.test(note.text))
      .map((note) => `  ${note.text.replace(/:$/, note.location ? `, at line ${note.location.line}.` : '.')}`);
    const missing = /^Could not resolve "((?:@[^/"]+\/)?[^./#"][^/":]*)[/"]/.exec(text)?.[1];
    if (missing) advice.push(`  If it is an npm package, install it in the project: npm install ${missing}`);
    if (missing && /node_modules[\\/]/.test(location?.file ?? '')) {
      advice.push('  If it is optional, list the package that you import under "bbmc": { "external": [...] }');
    }
    return [`${place ?? ''}${text}`, ...(location ? codeFrame(location) : []), ...advice].join('\n');
  });
  if (messages.length > mostShown) described.push(`... and ${messages.length - mostShown} more.`);
  return described.join('\n\n');
}

/** esbuild counts bytes, and editors count characters. */
function column({ lineText, column: bytes }: Location): number {
  return Buffer.from(lineText).subarray(0, bytes).toString().length;
}

function codeFrame(location: Location): string[] {
  const start = column(location);
  const end = column({ ...location, column: location.column + location.length });
  const from = Math.max(0, start - widest / 2);
  const text = (location.lineText.split('\n')[0] ?? '').slice(from, from + widest);
  const indent = text.slice(0, start - from).replace(/[^\t]/g, ' ');
  const marks = '^'.repeat(Math.max(1, Math.min(end - start, text.length - indent.length)));
  const number = `${location.line}`;
  return [`  ${number} | ${text}`, `  ${' '.repeat(number.length)} | ${indent}${marks}`];
}

// A terminal with a dark background of its own, so that it reads the same on a light page and on a dark one. It is plain
// text with no script, style or font to load, as GitHub requires.
import type { Line } from './session.js';

const FONT_SIZE = 12.5;
/** Of the widest of the common monospaced fonts. */
const CHARACTER_WIDTH = FONT_SIZE * 0.605;
const LINE_HEIGHT = 16;
/** Above each thing that is done. */
const GAP = 6;
const MARGIN = 16;

const COLOURS = {
  plain: '#c9d1d9',
  dim: '#8b949e',
  input: '#79c0ff',
  player: '#7ee787',
  error: '#ff9492',
  edit: '#e3b341',
};
const PROMPTS = { shell: '$ ', typed: '> ', edit: '# ', output: '' };

const escaped = (text: string) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const span = (colour: string, text: string) => `<tspan fill="${colour}">${escaped(text)}</tspan>`;

function coloured({ kind, text }: Line): string {
  if (kind !== 'output') return span(kind === 'edit' ? COLOURS.edit : COLOURS.input, PROMPTS[kind] + text);
  const [, level, message = ''] = /^(\[INFO] )?(.*)/.exec(text) ?? [];
  if (!level) return span(COLOURS.error, text);
  return span(COLOURS.dim, level) + span(message.startsWith('[to ') ? COLOURS.player : COLOURS.plain, message);
}

export function terminalSvg(lines: Line[]): string {
  const columns = Math.max(...lines.map(({ kind, text, caption = '' }) => `${PROMPTS[kind]}${text}${caption}`.length));
  const width = Math.ceil(columns * CHARACTER_WIDTH) + 2 * MARGIN;
  let y = 0;
  const rows = lines.flatMap((line) => {
    y += LINE_HEIGHT + (line.kind === 'output' ? 0 : GAP) + (y === 0 ? GAP : 0);
    const caption = `x="${width - MARGIN}" y="${y}" text-anchor="end" font-family="Helvetica, Arial, sans-serif" font-weight="bold"`;
    return [
      `<text x="${MARGIN}" y="${y}" xml:space="preserve">${coloured(line)}</text>`,
      ...(line.caption ? [`<text ${caption} fill="#f0f6fc">${escaped(line.caption)}</text>`] : []),
    ];
  });
  const height = y + MARGIN;
  const font = `font-family="ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace" font-size="${FONT_SIZE}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" ${font}>`,
    '<title>A plugin under bbmc dev: a blocked break, a reload on save, a command, and an error with its line</title>',
    '<!-- Made from a real run by "npm run docs", with the command "picture". -->',
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" fill="#151b23" stroke="#3d444d"/>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}

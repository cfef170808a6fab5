import { quantity } from './numbers.js';

export interface Panel {
  readonly title: string;
  /** Times in nanoseconds. `ours` and `limit` are coloured apart from the peers. */
  readonly points: readonly { name: string; nanos: number; kind: 'ours' | 'peer' | 'limit' }[];
}

const COLOURS = { ours: '#c2410c', peer: '#1d4ed8', limit: '#6b7280' };
const [PANEL_WIDTH, NAME_WIDTH, AXIS_WIDTH] = [440, 118, 240];
const [LINE, HEAD, FOOT, TOP] = [19, 30, 34, 34];

/** Panels in two columns. Times differ by factors of thousands, so each has a logarithmic axis, and dots for bars. */
export function drawChart(panels: readonly Panel[]): string {
  const shown = panels.filter(({ points }) => points.length > 0);
  const parts: string[] = [];
  let height = TOP;
  for (let i = 0; i < shown.length; i += 2) {
    const pair = shown.slice(i, i + 2);
    parts.push(...pair.map((panel, column) => drawPanel(panel, column * PANEL_WIDTH, height)));
    height += HEAD + LINE * Math.max(...pair.map(({ points }) => points.length)) + FOOT;
  }
  const size = `width="${2 * PANEL_WIDTH}" height="${height}"`;
  const caption = 'Median time. Further left is faster, and each line is 10 times the last. Grey marks a baseline.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${2 * PANEL_WIDTH} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12">`,
    '<title>bbmc beside other ways to run JavaScript with Java</title>',
    `<rect ${size} fill="#ffffff"/>`,
    text(16, 22, caption, `fill="${COLOURS.limit}"`),
    ...parts,
    '</svg>\n',
  ].join('\n');
}

function drawPanel({ title, points }: Panel, left: number, top: number): string {
  const sorted = points.toSorted((a, b) => a.nanos - b.nanos);
  const powers = sorted.map(({ nanos }) => Math.log10(nanos));
  const first = Math.floor(Math.min(...powers));
  const last = Math.max(Math.ceil(Math.max(...powers)), first + 1);
  const xOf = (power: number) => Math.round(NAME_WIDTH + 12 + ((power - first) / (last - first)) * AXIS_WIDTH);
  const bottom = HEAD + LINE * sorted.length;

  const lines = [text(16, 20, title, 'font-size="14" font-weight="bold" fill="#111827"')];
  for (let power = first; power <= last; power++) {
    lines.push(`<path d="M${xOf(power)} ${HEAD}V${bottom}" stroke="#e5e7eb"/>`);
    const style = `font-size="10" text-anchor="middle" fill="${COLOURS.limit}"`;
    lines.push(text(xOf(power), bottom + 13, quantity(10 ** power, 'ns'), style));
  }
  sorted.forEach(({ name, nanos, kind }, i) => {
    const [x, y] = [xOf(Math.log10(nanos)), HEAD + LINE * i + 10];
    const style = `fill="${COLOURS[kind]}"${kind === 'ours' ? ' font-weight="bold"' : ''}`;
    lines.push(text(NAME_WIDTH, y + 4, name, `text-anchor="end" ${style}`));
    lines.push(`<circle cx="${x}" cy="${y}" r="5" fill="${COLOURS[kind]}"/>`);
    lines.push(text(x + 9, y + 4, quantity(nanos, 'ns'), style));
  });
  return `<g transform="translate(${left} ${top})">\n${lines.join('\n')}\n</g>`;
}

function text(x: number, y: number, content: string, attributes: string): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
}

import { quantity } from './numbers.js';

export interface Panel {
  readonly title: string;
  /** Times in nanoseconds: with the same script, and at best where that was measured. */
  readonly points: readonly { name: string; kind: 'ours' | 'other' | 'baseline'; same: number; best?: number }[];
}

// One narrow column, which a phone shows at nearly its full size.
const [WIDTH, MARGIN, AXIS_LEFT, AXIS_RIGHT, SAME_RIGHT] = [420, 12, 134, 280, 346];
const [TOP, HEAD, LINE, FOOT] = [46, 28, 18, 4];

// It has a background of its own, so it can also be read on a page whose theme is not the system's.
const STYLE = `<style>
.card{fill:#fff;stroke:#d0d7de}.rule{stroke:#d8dee4}svg{color:#1f2328}.ours{color:#bc4c00}.other{color:#0550ae}.baseline{color:#59636e}
@media (prefers-color-scheme:dark){
.card{fill:#161b22;stroke:#3d444d}.rule{stroke:#3d444d}svg{color:#e6edf3}.ours{color:#ffa657}.other{color:#79c0ff}.baseline{color:#a5aeb8}
}
text,.best{fill:currentColor}.same{fill:none}.same,.gain{stroke:currentColor;stroke-width:1.5}.ours text{font-weight:bold}
</style>`;

/** Times differ by factors of thousands, so each panel has a logarithmic axis, and dots for bars. */
export function drawChart(panels: readonly Panel[]): string {
  const parts: string[] = [];
  let height = TOP;
  for (const panel of panels.filter(({ points }) => points.length > 0)) {
    parts.push(`<g transform="translate(0 ${height})">`, ...drawPanel(panel), '</g>');
    height += HEAD + LINE * panel.points.length + FOOT;
  }
  height += MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13">`,
    '<title>bbmc beside other ways to run JavaScript with Java</title>',
    STYLE,
    `<rect class="card" x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="6"/>`,
    text(MARGIN, 22, 'Median time. Left is faster, and each line is 10 times the last.'),
    dot('same', MARGIN + 5, 37),
    text(MARGIN + 15, 41, 'the same script'),
    dot('best', AXIS_LEFT + 5, 37),
    text(AXIS_LEFT + 15, 41, "each engine's best"),
    ...parts,
    '</svg>\n',
  ].join('\n');
}

function drawPanel({ title, points }: Panel): string[] {
  const powers = points.flatMap(({ same, best = same }) => [Math.log10(same), Math.log10(best)]);
  const first = Math.floor(Math.min(...powers));
  const last = Math.max(Math.ceil(Math.max(...powers)), first + 1);
  const xOf = (power: number) => Math.round(AXIS_LEFT + ((power - first) / (last - first)) * (AXIS_RIGHT - AXIS_LEFT));
  const toRight = 'text-anchor="end"';

  const lines = [text(MARGIN, 22, title, 'font-weight="bold"'), text(SAME_RIGHT, 22, 'same', toRight)];
  if (points.some(({ best }) => best !== undefined)) lines.push(text(WIDTH - MARGIN, 22, 'best', toRight));
  for (let power = first; power <= last; power++) {
    lines.push(`<path class="rule" d="M${xOf(power)} ${HEAD}v${LINE * points.length}"/>`);
  }
  const fastestFirst = points.toSorted((a, b) => (a.best ?? a.same) - (b.best ?? b.same));
  fastestFirst.forEach(({ name, kind, same, best }, i) => {
    const [x, y] = [xOf(Math.log10(same)), HEAD + LINE * i + LINE / 2];
    lines.push(`<g class="${kind}">`, text(MARGIN, y + 4, name), dot('same', x, y));
    lines.push(text(SAME_RIGHT, y + 4, quantity(same, 'ns'), toRight));
    if (best !== undefined) {
      const left = xOf(Math.log10(best));
      if (left < x - 5) lines.push(`<path class="gain" d="M${left} ${y}H${x - 5}"/>`);
      lines.push(dot('best', left, y), text(WIDTH - MARGIN, y + 4, quantity(best, 'ns'), toRight));
    }
    lines.push('</g>');
  });
  return lines;
}

function dot(way: 'same' | 'best', x: number, y: number): string {
  return `<circle class="${way}" cx="${x}" cy="${y}" r="${way === 'same' ? 5 : 3.5}"/>`;
}

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${escaped}</text>`;
}

import { paint } from './colour.js';
import type { CommandHelp, CommandTable } from './command.js';
import type { Option } from './options.js';

export function generalHelp(commands: CommandTable): string {
  return [
    'Minecraft plugins in TypeScript, on real Node.js.',
    `${paint('bold', 'Usage:')} bbmc COMMAND [options]`,
    table(
      'Commands',
      Object.entries(commands).map(([name, { summary }]) => [name, summary]),
    ),
    table('Options', [
      ['-h, --help', 'Show this, or after a command, its own help'],
      ['-v, --version', 'Show the version'],
    ]),
    section('Example', ['bbmc create my-plugin', 'bbmc dev my-plugin --server sandbox']),
  ].join('\n\n');
}

export function commandHelp({ usage, about, options = {}, examples }: CommandHelp): string {
  const rows = Object.entries(options).map(([name, option]): Row => [spelling(name, option), option.help]);
  return [
    `${paint('bold', 'Usage:')} ${usage}`,
    about,
    table('Options', [...rows, ['-h, --help', 'Show this']]),
    section(examples.length > 1 ? 'Examples' : 'Example', examples),
  ].join('\n\n');
}

type Row = readonly [name: string, text: string];

function spelling(name: string, option: Option): string {
  const flag = `${option.short ? `-${option.short}, ` : '    '}--${name}`;
  if (option.type === 'boolean') return flag;
  return option.implied === undefined ? `${flag} ${option.value}` : `${flag}[=${option.value}]`;
}

function table(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return section(
    title,
    rows.map(([name, text]) => `${paint('cyan', name.padEnd(width))}  ${text}`),
  );
}

function section(title: string, lines: readonly string[]): string {
  return [paint('bold', `${title}:`), ...lines.map((line) => `  ${line}`)].join('\n');
}

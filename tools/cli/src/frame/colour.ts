import { isatty } from 'node:tty';
import { styleText } from 'node:util';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

/** Styles text that goes to standard output (1) or standard error (2), if that shows colours. */
export function paint(style: Style, text: string, fd: 1 | 2 = 1): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isatty(fd) && TERM !== 'dumb';
  return wanted && !NO_COLOR ? styleText(style, text, { validateStream: false }) : text;
}

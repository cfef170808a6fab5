import { createInterface } from 'node:readline/promises';
import { isatty } from 'node:tty';
import { BbmcError } from '@bbmc/native';

/** Whether somebody is there to answer. Piped input belongs to the server's console, and is never read as an answer. */
export function canAsk(): boolean {
  return isatty(0) && isatty(1) && !process.env.CI;
}

export async function ask(question: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stdout });
  const closed = new Promise<undefined>((resolve) => lines.once('close', () => resolve(undefined)));
  const answer = await Promise.race([lines.question(`${question} `).catch(() => undefined), closed]);
  lines.close();
  if (answer !== undefined) return answer.trim();
  console.log();
  throw new BbmcError('CANCELLED', 'Cancelled.');
}

export async function confirm(question: string, byDefault: boolean): Promise<boolean> {
  const answer = await ask(`${question} ${byDefault ? '[Y/n]' : '[y/N]'}`);
  return answer === '' ? byDefault : /^y(es)?$/i.test(answer);
}

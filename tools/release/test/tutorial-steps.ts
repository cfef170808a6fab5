/** One thing that the reader of the tutorial does, or waits to see. */
export type Step =
  | { kind: 'shell'; command: string; shown: string[] }
  /** Without a command, the reader only watches the log. */
  | { kind: 'console'; command?: string; shown: string[] }
  | { kind: 'write'; path: string; text: string }
  | { kind: 'edit'; path: string; from: string; to: string };

/**
 * The steps of the page's `console`, `ts` and `diff` blocks. The text before a block of code ends with its file's path.
 * A block of `sh` is one that no test can run, and its commands are given apart.
 */
export function stepsOf(page: string): { steps: Step[]; notRun: string[] } {
  const steps: Step[] = [];
  const notRun: string[] = [];
  const blocks = page.replaceAll('\r\n', '\n').matchAll(/(?:`([^`\n]+)`:\n\n)?^```(\w*).*\n([\s\S]*?)^```$/gm);
  for (const [block, path, language, text = ''] of blocks) {
    const lines = text.trimEnd().split('\n');
    if (language === 'sh') notRun.push(...lines);
    else if (language === 'console') steps.push(...transcript(lines));
    else if (language === 'ts' && path) steps.push({ kind: 'write', path, text });
    else if (language === 'diff' && path)
      steps.push({ kind: 'edit', path, from: side(lines, '+'), to: side(lines, '-') });
    else throw new Error(`The tutorial has a block that its test cannot follow:\n${block}`);
  }
  return { steps, notRun };
}

function transcript(lines: string[]): Step[] {
  const steps: Extract<Step, { shown: string[] }>[] = [];
  for (const line of lines) {
    if (/^[$>] /.test(line))
      steps.push({ kind: line[0] === '$' ? 'shell' : 'console', command: line.slice(2), shown: [] });
    else if (steps.length === 0) steps.push({ kind: 'console', shown: [line] });
    else steps.at(-1)!.shown.push(line);
  }
  return steps;
}

function side(diff: string[], without: '+' | '-'): string {
  return diff.flatMap((line) => (line[0] === without ? [] : `${line.slice(1)}\n`)).join('');
}

/** Finds these whole lines in this order, with any others between them. `...` is any text. */
export function patternOf(shown: string[]): RegExp {
  const literal = (text: string) => text.replace(/[^\w ]/g, '\\$&');
  // Only on a terminal does a simulated server's log have the time of day.
  const parts = (line: string) => line.trim().replace('[... ', '[...').split('...');
  const lines = shown.map((line) => `^ *${parts(line).map(literal).join('.*')} *$`);
  return new RegExp(lines.join('[^]*?'), 'm');
}

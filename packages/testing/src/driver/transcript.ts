/** A text matches a string that it contains, or a regular expression. */
export type Pattern = string | RegExp;

/** Lines as they arrive, from which each can be taken once. */
export class Transcript {
  readonly lines: string[] = [];
  readonly #taken = new Set<number>();

  /** The oldest line that matches and has not been taken. */
  take(pattern: Pattern): string | undefined {
    const matches = (line: string) =>
      typeof pattern === 'string' ? line.includes(pattern) : line.search(pattern) >= 0;
    const index = this.lines.findIndex((line, at) => !this.#taken.has(at) && matches(line));
    this.#taken.add(index);
    return this.lines[index];
  }

  /** The lines that arrive while something is done. */
  async during(action: () => Promise<unknown>): Promise<string[]> {
    const start = this.lines.length;
    await action();
    return this.lines.slice(start);
  }
}

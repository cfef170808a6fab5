const windowMs = 10_000;
const mostOfOneKind = 3;
const mostInAll = 20;

/** Lets a few errors through in each ten seconds, and then says how many it held back. */
export class ErrorRateLimit {
  readonly #summarize: (text: string) => void;
  /** How often each kind that was shown has come in this window. */
  readonly #kinds = new Map<string, number>();
  #shown = 0;
  #held = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(summarize: (text: string) => void) {
    this.#summarize = summarize;
  }

  admits(kind: string): boolean {
    this.#timer ??= setTimeout(() => this.flush(), windowMs).unref();
    const count = this.#kinds.get(kind) ?? 0;
    if (count >= mostOfOneKind || this.#shown >= mostInAll) {
      this.#held++;
      return false;
    }
    this.#kinds.set(kind, count + 1);
    this.#shown++;
    return true;
  }

  flush(): void {
    if (this.#held > 0)
      this.#summarize(`${this.#held} more ${this.#held === 1 ? 'error was' : 'errors were'} not shown.`);
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#kinds.clear();
    this.#shown = this.#held = 0;
  }
}

import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';

/**
 * A path beside a target, at which a file or folder is made and then renamed. A reader, or a start after a kill, finds
 * the old target or the new one and never half of it. Declare it with `using`, which removes an unfinished one.
 */
export class Draft implements Disposable {
  /** Nothing is there yet, but its folder is. */
  readonly path: string;
  readonly #target: string;

  constructor(target: string) {
    mkdirSync(dirname(target), { recursive: true });
    this.#target = target;
    this.path = `${target}.${Math.random().toString(36).slice(2)}.draft`;
  }

  /** @param willDo is asked if the rename fails: whether the target that is there already is as good */
  finish(willDo: () => boolean = () => false): void {
    try {
      renameSync(this.path, this.#target);
    } catch (error) {
      if (!willDo()) throw error;
    }
  }

  [Symbol.dispose](): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}

/** The name of the target, if `name` is that of a draft, such as one that a killed process left. */
export function targetOfDraft(name: string): string | undefined {
  return /^(.+)\.\w+\.draft$/s.exec(name)?.[1];
}

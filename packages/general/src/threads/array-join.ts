// To find cycles, V8 keeps one list of the arrays that are being joined, and ends the process if three leave it out of
// order. An element's `toString` can call Java and so lose the turn. So once other threads come, elements are made
// into text before V8's own join sees them, and each thread has a list of its own.
const ownJoin = Array.prototype.join;

/** The arrays that the running thread is joining. */
let joining: unknown[] | undefined;
let replaced = false;

/** Gives the list that was current. */
export function switchJoins(next: unknown[] | undefined): unknown[] | undefined {
  if (!replaced) Reflect.defineProperty(Array.prototype, 'join', { value: replacement.join });
  replaced = true;
  const last = joining;
  joining = next;
  return last;
}

const replacement = {
  join(this: ArrayLike<unknown>, separator?: string): string {
    if (this === undefined || this === null || (Array.isArray(this) && !hasObjects(this))) {
      return ownJoin.call(this, separator);
    }
    joining ??= [];
    const open = joining;
    if (open.includes(this)) return '';
    open.push(this);
    try {
      const texts: string[] = [];
      for (let i = 0, length = Math.trunc(this.length); i < length; i++) texts.push(`${this[i] ?? ''}`);
      return ownJoin.call(texts, separator);
    } finally {
      open.pop();
    }
  },
};

function hasObjects(array: readonly unknown[]): boolean {
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (typeof element === 'function' || (typeof element === 'object' && element !== null)) return true;
  }
  return false;
}

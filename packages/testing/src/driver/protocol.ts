import { deserialize, serialize } from 'node:v8';

/** Starts a record on the server's standard output. The rest of the line is JSON. */
export const recordSeparator = '\x1e';

/** What a console line did. Each `sim` command fills in its own fields. */
export interface Outcome {
  /** What was wrong with the line. */
  readonly refused?: string;
  /** Why a plugin did not let the player join. */
  readonly denied?: string;
  readonly cancelled?: boolean;
  readonly block?: string;
  readonly text?: string | null;
  readonly completions?: string[];
  readonly action?: string;
  /** What was asked to be shown. */
  readonly view?: unknown;
}

export type ShownKind = 'title' | 'action bar' | 'sound' | 'plugin message';

/** What bbmc.sim.output.Output writes, and `failed` from before there is a JVM. */
export type ServerRecord =
  | { readonly type: 'log'; readonly level: 'INFO' | 'WARN' | 'ERROR'; readonly text: string }
  | { readonly type: 'message'; readonly player: string; readonly text: string }
  | { readonly type: 'shown'; readonly player: string; readonly kind: ShownKind; readonly data: unknown }
  | { readonly type: 'ready' }
  | ({ readonly type: 'done' } & Outcome)
  | { readonly type: 'failed'; readonly code: string; readonly message: string };

/** Starts the console line that asks for an evaluation, and the log line that answers. */
export const evaluationMark = 'bbmc-evaluation ';

export interface Evaluation {
  readonly id: number;
  readonly source: string;
  readonly args: readonly unknown[];
}

export type Evaluated = { readonly id: number } & ({ readonly value: unknown } | { readonly error: string });

export function encode(value: Evaluation | Evaluated): string {
  return evaluationMark + serialize(value).toString('base64');
}

export function decode<T extends Evaluation | Evaluated>(line: string): T {
  return deserialize(Buffer.from(line.slice(line.indexOf(evaluationMark) + evaluationMark.length), 'base64'));
}

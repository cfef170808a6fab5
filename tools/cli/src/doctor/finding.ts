import { BbmcError } from '@bbmc/native';

/** The result of one check. A warning limits what can be done, and a problem stops bbmc. */
export interface Finding {
  readonly level: 'ok' | 'warning' | 'problem';
  /** What was found, and unless all is well, what to do. */
  readonly text: string;
}

export const ok = (text: string): Finding => ({ level: 'ok', text });
export const warning = (text: string): Finding => ({ level: 'warning', text });
export const problem = (text: string): Finding => ({ level: 'problem', text });

/** An error from a check is its finding, so that the other checks still run. */
export async function attempt(check: () => Finding[] | Promise<Finding[]>): Promise<Finding[]> {
  try {
    return await check();
  } catch (error) {
    return [problem(error instanceof BbmcError ? error.message : String(error))];
  }
}

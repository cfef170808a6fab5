import { BbmcError } from '@bbmc/native';

/** The command line itself is wrong. */
export class UsageError extends BbmcError {
  constructor(message: string) {
    super('USAGE', message);
  }
}

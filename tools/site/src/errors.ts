import { BbmcError } from '@bbmc/native';

/** The site or its picture cannot be made. */
export class SiteError extends BbmcError {
  constructor(message: string, options?: ErrorOptions) {
    super('SITE', message, options);
  }
}

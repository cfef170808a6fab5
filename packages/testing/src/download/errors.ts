import { BbmcError } from '@bbmc/native';

export type DownloadCode = 'DOWNLOAD_OFFLINE' | 'DOWNLOAD_HTTP' | 'DOWNLOAD_CHECKSUM' | 'DOWNLOAD_FAILED';

/** Something could not be downloaded. */
export class DownloadError extends BbmcError {
  declare readonly code: DownloadCode;
  /** The server's answer, for `DOWNLOAD_HTTP`. */
  readonly status: number | undefined;

  constructor(code: DownloadCode, message: string, status?: number) {
    super(code, message);
    this.status = status;
  }
}

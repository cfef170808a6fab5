import { setTimeout } from 'node:timers/promises';
import { DownloadError } from './errors.js';

export interface Subject {
  /** What it is, for the user: `Paper 1.21.11`. */
  readonly label: string;
  /** A sentence on what to do without a network. */
  readonly offlineHint?: string;
}

const pausesMs = [250, 1000, 2500];

/** Tries again after whatever may pass, and then fails with an error that names the subject. */
export async function withRetries<T>({ label, offlineHint }: Subject, attempt: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (thrown) {
      // An error with a path is the disk's, which another try would not mend.
      if (!(thrown instanceof Error) || 'path' in thrown) throw thrown;
      const { code, message, status } = thrown instanceof DownloadError ? thrown : brokenTransfer(thrown);
      const pause = mayPass(code, status) ? pausesMs[tries - 1] : undefined;
      if (pause === undefined) {
        const offline = ['You may be offline. Behind a proxy, set HTTPS_PROXY.', offlineHint ?? []].flat();
        const first = `${label} could not be downloaded${tries > 1 ? ` in ${tries} tries` : ''}: ${message}.`;
        throw new DownloadError(code, [first, ...(code === 'DOWNLOAD_OFFLINE' ? offline : [])].join('\n'), status);
      }
      await setTimeout(pause);
    }
  }
}

function brokenTransfer(error: NodeJS.ErrnoException): DownloadError {
  return new DownloadError('DOWNLOAD_FAILED', error.code === 'ECONNRESET' ? 'the transfer was cut' : error.message);
}

function mayPass(code: string, status = 0): boolean {
  return code === 'DOWNLOAD_HTTP' ? status >= 500 || status === 408 || status === 429 : code !== 'DOWNLOAD_OFFLINE';
}

import { isatty } from 'node:tty';

export interface Progress {
  update(received: number, total: number | undefined): void;
  end(): void;
}

const cells = 24;
const megabytes = (bytes: number) => (bytes / 1e6).toFixed(1);

/** A bar on a terminal, and one line in a log. */
export function showProgress(label: string): Progress {
  if (!isatty(2) || process.env.TERM === 'dumb') {
    process.stderr.write(`Downloading ${label}\n`);
    return { update() {}, end() {} };
  }
  let drawnAt = 0;
  return {
    update(received, total) {
      if (Date.now() - drawnAt < 50 && received !== total) return;
      drawnAt = Date.now();
      const line = progressLine(label, received, total);
      // A line that wraps could not be drawn over.
      process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    },
    end: () => void (drawnAt && process.stderr.write('\n')),
  };
}

export function progressLine(label: string, received: number, total: number | undefined): string {
  if (!total) return `${label} ${megabytes(received)} MB`;
  const bar = '#'.repeat(Math.floor(Math.min(received / total, 1) * cells)).padEnd(cells, '-');
  return `${label} [${bar}] ${megabytes(received)} of ${megabytes(total)} MB`;
}

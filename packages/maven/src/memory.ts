// Starting the resolver takes a second or more, so an answer is kept for as long as all that it rests on is unchanged.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Jdk } from '@bbmc/native';
import type { Answer } from './answer.js';
import { cacheFolder } from './cache.js';
import type { Request } from './request.js';

/** Raise it when the same request gets another answer, or one in another form. */
const FORMAT = 1;

export class Memory {
  readonly #file: string;

  /** @param jdk which can switch on a profile in a POM */
  constructor({ text, setup }: Request, jdk: Jdk) {
    const settings = [setup.userSettings, setup.globalSettings].map(contentOf);
    const names = [
      ...settings
        .join()
        .replaceAll('\0', '')
        .matchAll(/\benv\.(\w+)/g),
    ];
    const variables = names.map(([, name = '']) => process.env[name]);
    const key = JSON.stringify([FORMAT, text, settings, variables, jdk.version, process.platform, process.arch]);
    this.#file = cacheFolder('resolved', `${createHash('sha256').update(key).digest('hex').slice(0, 32)}.json`);
  }

  recall(): Answer | undefined {
    try {
      const answer: Answer = JSON.parse(readFileSync(this.#file, 'utf8'));
      return Object.entries(answer.evidence).every(([file, stamp]) => stampOf(file) === stamp) ? answer : undefined;
    } catch {
      // There is none, or another process is writing it.
      return undefined;
    }
  }

  keep(answer: Answer): void {
    if (!lasts(answer)) return;
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      writeFileSync(this.#file, JSON.stringify(answer));
    } catch {
      // With a cache that cannot be written, each run resolves.
    }
  }
}

/** Offline, only the local files count. Online, a repository may later have what it lacked, or a newer version. */
function lasts({ offline, problem, found = [], changing, undescribed }: Answer): boolean {
  if (offline) return !problem || problem.kind === 'missing';
  return (
    !problem && !changing && undescribed.length === 0 && found.every((each) => each.file && !each.sources?.problem)
  );
}

function stampOf(file: string): string {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : '';
}

function contentOf(file: string | undefined): string {
  try {
    return file ? readFileSync(file, 'latin1') : '';
  } catch {
    return '';
  }
}

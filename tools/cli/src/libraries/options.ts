import type { ResolveOptions } from '@bbmc/maven';
import { UsageError } from '../frame/usage-error.js';

/** The options of each command that downloads from Maven. */
export const mavenOptions = {
  repository: {
    type: 'string',
    value: '[ID=]URL',
    multiple: true,
    help: "Another Maven repository. ID names its credentials in Maven's settings",
  },
  offline: { type: 'boolean', help: 'Use the local Maven repository alone' },
} as const;

export function resolveOptions({ repository, offline }: { repository: string[]; offline: boolean }): ResolveOptions {
  const entries = repository.map((text) => {
    const [, id, url = ''] = /^(?:([\w.-]+)=)?(.*)$/s.exec(text) ?? [];
    if (!/^(https?|file):/i.test(url) || !URL.canParse(url)) {
      throw new UsageError(`--repository takes an https, http or file address, not "${url}".`);
    }
    const { host, pathname } = new URL(url);
    // Maven keeps a repository's files under its id, so one address should always get the same.
    return [
      id ??
        `${host || 'file'}${pathname}`
          .replace(/[^a-z0-9.]+/gi, '-')
          .replace(/^-|-$/g, '')
          .slice(0, 100),
      url,
    ];
  });
  return { repositories: Object.fromEntries(entries), offline };
}

import { SiteError } from '../errors.js';

/** Where the site and its repository are. */
export interface Place {
  /** The site's path on its server, with a slash at each end. */
  base: string;
  /** The repository's address on GitHub, and the commit or branch to link to. */
  repository?: { url: string; ref: string } | undefined;
}

export function placeOf({
  base = '',
  repository,
  ref = 'main',
}: Partial<Record<'base' | 'repository' | 'ref', string>>): Place {
  const folders = base.split('/').filter(Boolean);
  if (folders.some((name) => !/^[\w.~-]+$/.test(name) || /^\.+$/.test(name))) {
    throw new SiteError(`--base takes a path such as /bbmc/, not "${base}".`);
  }
  if (repository && !/^https?:\/\/[^\s/]+\/\S+$/.test(repository)) {
    throw new SiteError(`--repository takes the address of the repository's web page, not "${repository}".`);
  }
  return {
    base: ['', ...folders, ''].join('/'),
    repository: repository ? { url: repository.replace(/(\.git)?\/*$/, ''), ref } : undefined,
  };
}

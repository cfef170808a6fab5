import { importClass } from '@bbmc/general';
import { BbmcError } from '@bbmc/native';

/** A server whose Java spells a path otherwise than Node does would start with no plugins, and say nothing. */
export function checkJavaFinds(paths: readonly string[]): void {
  const lost = paths.find((path) => !new (importClass('java.io.File'))(path).exists());
  if (lost === undefined) return;
  const encoding = importClass('java.lang.System').getProperty('sun.jnu.encoding');
  throw new BbmcError(
    'FILE_NAME_ENCODING',
    `Java cannot open ${lost}, because its locale names files in ${encoding}.\n` +
      'Set LC_ALL to a UTF-8 locale that `locale -a` lists, or use a folder whose path has no accents.',
  );
}

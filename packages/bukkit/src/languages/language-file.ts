import type { Document } from 'yaml';
import { type Problem, readConfig } from '../config/read.js';
import { type Setting, scalar, toSetting } from '../config/schema.js';
import { yaml } from '../config/yaml.js';
import { didYouMean, PluginFileError } from '../errors.js';
import { isPlaceholder } from '../text/tags.js';
import { tokensOf } from '../text/tokens.js';
import { phrases } from './phrases.js';
import type { MessageTexts } from './types.js';

/** The section of a file that has bbmc's own phrases. */
export const ownSection = 'bbmc';

/** Far more than a chat shows, and little enough to be parsed at each sending. */
const longestMessage = 16_384;

/** What one file says: the plugin's messages and bbmc's phrases, by key. */
export interface Language {
  readonly messages: ReadonlyMap<string, string>;
  readonly phrases: ReadonlyMap<string, string>;
}

/** The placeholders of some markup, those inside the arguments of its tags included. */
function placeholdersIn(markup: string): string[] {
  return tokensOf(markup).flatMap((token) => {
    if (typeof token === 'string') return [];
    return isPlaceholder(token) ? [token.name] : token.args.flatMap(placeholdersIn);
  });
}

/** A translation may leave out any message. */
function optional(texts: MessageTexts): Record<string, Setting<unknown>> {
  const text = scalar(null, { expected: 'text', read: (_, written) => written });
  return Object.fromEntries(Object.keys(texts).map((key) => [key, text]));
}

/** Throws a `PluginFileError` with the line of each mistake, and passes what is probably one to `warn`. */
export function readLanguage(text: string, file: string, texts: MessageTexts, warn: (text: string) => void): Language {
  const schema = toSetting({ ...optional(texts), [ownSection]: optional(phrases) });
  const { document, values, warnings } = readConfig(text, schema, file);
  const doubts: Problem[] = warnings.map((each) => ({ ...each, text: each.text.replace('a setting', 'a message') }));

  const section = (originals: MessageTexts, read: Record<string, unknown>, path: string[]) => {
    const found = new Map<string, string>();
    for (const [key, original] of Object.entries(originals)) {
      const markup = read[key];
      const node = scalarAt(document, [...path, key]);
      // A translator leaves blank what is still to do. Only '' means silence.
      if (typeof markup !== 'string' || node?.value === null) continue;
      const doubt = (what: string) => ({
        line: node?.range ? text.slice(0, node.range[0]).split('\n').length : undefined,
        text: `${key} ${what}`,
      });
      if (markup.length > longestMessage) {
        throw new PluginFileError(file, [doubt(`is longer than the limit of ${longestMessage} characters.`)]);
      }
      if (node?.type === 'PLAIN' && /^\S/.test(node.comment ?? '')) {
        doubts.push(doubt('ends at its #, where YAML starts a comment. Put the text in quotes.'));
      }
      const known = placeholdersIn(original);
      for (const name of new Set(markup === original ? [] : placeholdersIn(markup))) {
        if (!known.includes(name)) doubts.push(doubt(`has no placeholder <${name}>.${didYouMean(name, known)}`));
      }
      const foreign = known.find((name) => new RegExp(`\\{${name}\\}|%${name}%`, 'i').test(markup));
      if (foreign) doubts.push(doubt(`does not get its ${foreign} filled in. Write the placeholder as <${foreign}>.`));
      // YAML ends a block of lines with a line break.
      found.set(key, node?.type?.startsWith('BLOCK') ? markup.replace(/\n$/, '') : markup);
    }
    return found;
  };
  const all = values as Record<string, Record<string, unknown>>;
  const language = {
    messages: section(texts, all, []),
    phrases: section(phrases, all[ownSection] ?? {}, [ownSection]),
  };
  for (const { line, text: what } of doubts) warn(`${file}${line ? `:${line}` : ''}: ${what}`);
  return language;
}

function scalarAt(document: Document, path: readonly string[]) {
  const node = document.getIn(path, true);
  return yaml().isScalar(node) ? node : undefined;
}

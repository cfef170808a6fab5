import { isDeepStrictEqual } from 'node:util';
import { PluginFileError } from '../../errors.js';
import { insertion, removal } from '../../files/splices.js';
import type { SavedText } from '../../files/text-file.js';
import { type Reading, readConfig } from '../read.js';
import { detachAliases } from './detach.js';
import { Editor } from './editor.js';
import { toPlain } from './plain.js';

// The text is spliced where a value differs, and never printed again from its parsed form, which would respell the
// owner's other values: to YAML, an id of eighteen digits is a number that it can round.

interface Version {
  readonly saved: SavedText;
  readonly reading: Reading;
}

/** Makes the text hold the plain value `after`, and the settings that it lacks. With nothing to do it is the same. */
export function writeConfig(saved: SavedText, reading: Reading, after: unknown): Version {
  let cause: unknown;
  for (const cautious of [false, true]) {
    try {
      const written = attempt({ saved, reading }, after, cautious);
      if (written.saved === saved || isDeepStrictEqual(toPlain(written.reading.values, reading.root), after))
        return written;
    } catch (error) {
      if (!(error instanceof PluginFileError)) throw error;
      cause = error;
    }
  }
  const text = 'The change cannot be written into this layout without changing another value. Make it by hand.';
  throw new PluginFileError(reading.file, [{ text }], { cause });
}

function attempt(original: Version, after: unknown, cautious: boolean): Version {
  const { root, file, values } = original.reading;
  const before = toPlain(values, root);
  const reread = (saved: SavedText) => ({ saved, reading: readConfig(saved.text, root, file) });
  const plan = ({ saved, reading }: Version) => {
    const editor = new Editor(saved.text, reading.document, cautious);
    return { editor, splices: editor.edit(root, before, after) };
  };

  // The editor works on whole lines.
  const { text } = original.saved;
  const unended = /[^\n]$/.test(text);
  let version = unended ? reread(original.saved.edited([insertion(text.length, '\n')])) : original;
  let { editor, splices } = plan(version);
  const detaching = detachAliases(version.reading.document, editor);
  if (detaching.length > 0) {
    version = reread(version.saved.edited(detaching));
    ({ splices } = plan(version));
  } else if (splices.length === 0) return original;
  const saved = version.saved.edited(splices);
  return reread(unended && !cautious ? saved.edited([removal(saved.text.length - 1, saved.text.length)]) : saved);
}

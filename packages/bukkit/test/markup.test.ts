import fc from 'fast-check';
import { expect, test } from 'vitest';
import { legacyText } from '../src/text/legacy.js';
import { prepareMarkup } from '../src/text/markup.js';
import { withoutFormatting } from '../src/text/plain.js';
import { tokensOf } from '../src/text/tokens.js';

const made = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((all) => all.join(''));

test('any value stays inside the click that it fills', () => {
  const values = made(...`'"<>:\\/ a`, '<red>', '<v>', "'>");
  const property = fc.property(values, fc.constantFrom("'/x <v>'", '"/x <v>"', '/x <v>'), (value, command) => {
    expect(tokensOf(prepareMarkup(`<click:run_command:${command}>go`, () => value))).toMatchObject([
      { name: 'click', args: ['run_command', `/x ${value}`] },
      'go',
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('codes among tags change no text, and none is left for MiniMessage to refuse', () => {
  const markups = made('§6', '§L', '§r', '§x§1§2§3§4§5§6', '<red>', '<b>', '<reset>', 'g', '6', ' ', '\\\\', '\\<');
  const shown = (markup: string) => withoutFormatting(legacyText(markup, () => undefined));
  const property = fc.property(markups, (markup) => {
    expect(prepareMarkup(markup, () => undefined)).not.toContain('§');
    expect(shown(markup)).toBe(markup.replace(/§.|<\w+>/g, '').replace(/\\(.)/g, '$1'));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

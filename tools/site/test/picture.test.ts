import { expect, test } from 'vitest';
import { repository } from '../src/folders.js';
import { Files } from '../src/pages/files.js';
import { firstPlugin } from '../src/picture/plugin.js';
import { recordSession } from '../src/picture/session.js';
import { terminalSvg } from '../src/picture/svg.js';

test("the picture shows the README's plugin blocking a break, reloading, answering and failing at its line", async () => {
  const plugin = firstPlugin(new Files(repository));
  const line = plugin.split('\n').findIndex((text) => text.includes('args[0]')) + 1;
  const shown = terminalSvg(await recordSession(plugin)).replace(/<[^>]*>/g, '');
  const scene = ['Not with DIAMOND_PICKAXE!', 'was cancelled', 'Reloaded', 'Hello WORLD', 'TypeError'];
  expect(shown).toMatch(new RegExp(`${scene.join('.*')}.*\\(hello\\.ts:${line}:`, 's'));
});

test('output stays text in the picture', () => {
  expect(terminalSvg([{ kind: 'output', text: '<Steve> & co' }])).toContain('&#60;Steve&#62; &#38; co');
});

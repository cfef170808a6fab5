import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../src/menus/layout.js';

const buttons = (count) => Array.from({ length: count }, (_, i) => ({ icon: i })) as any[];

test('the pages show each button of the list once and in order, and each fixed button on all of them', () => {
  const menus = fc.record({
    rows: fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined }),
    slots: fc.uniqueArray(fc.nat(53), { maxLength: 6 }),
    count: fc.nat(150),
  });
  fc.assert(
    fc.property(menus, ({ rows, slots, count }) => {
      const fixed = Object.fromEntries(slots.map((slot) => [slot % ((rows ?? 6) * 9), { icon: 'fixed' }]));
      const content = { title: '', rows, buttons: fixed, list: buttons(count) } as any;
      const pages = Array.from({ length: layOut(content, 0).pages }, (_, page) => layOut(content, page));
      const listed = pages.map((page) => page.slots.filter((button, slot) => button && !fixed[slot]));
      expect(listed.flat()).toEqual(content.list);
      if (count > 0) expect(listed.at(-1)).not.toEqual([]);
      for (const { slots: shown, arrows } of pages) {
        for (const [slot, button] of Object.entries(fixed)) expect(shown[slot]).toBe(button);
        expect(arrows !== undefined).toBe(pages.length > 1);
        if (arrows) expect([shown[arrows.previous], shown[arrows.next]]).toEqual([undefined, undefined]);
      }
      expect(layOut(content, 1000).page).toBe(pages.length - 1);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a menu has as many rows as it needs', () => {
  const size = (content) => layOut({ title: '', ...content }, 0).slots.length;
  expect([{}, { list: buttons(9) }, { list: buttons(10) }, { buttons: { 18: false } }].map(size)).toEqual([
    9, 9, 18, 27,
  ]);
});

test.each([
  [{ rows: 7 }, 'rows must be a whole number from 1 to 6, not 7'],
  [{ rows: 1, buttons: { 9: {} } }, 'This menu has no slot 9: its slots are 0 to 8.'],
  [{ buttons: { '-1': {} } }, 'no slot -1'],
  [{ rows: 1, buttons: buttons(8), list: buttons(2) }, 'has no room for a list of 2'],
])('a menu that cannot be laid out is refused (%#)', (content, problem) => {
  expect(() => layOut({ title: '', ...content } as any, 0)).toThrow(problem);
});

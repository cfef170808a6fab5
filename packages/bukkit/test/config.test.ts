import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainSettings as setting } from '../src/config/schema.js';
import { configFile, savedAs } from './config-file.js';

const schema = {
  greeting: 'Hello',
  radius: setting.integer(5, { min: 1, max: 100 }).comment('In blocks.'),
  sounds: { enabled: true, volume: 0.5 },
  worlds: setting.list(setting.string(), ['world']),
  zones: setting.map({ x: setting.integer(), pvp: false }),
};

const whole = `# Ours. Ne pas toucher, s'il vous plaît.
greeting: "Grüß dich" # shown on join

radius: 7
sounds:
    # off at night
    enabled: no
    volume: 1.0
worlds:
    - lobby # the hub
    - mine
zones: {}
`;
const wholeValues = {
  greeting: 'Grüß dich',
  radius: 7,
  sounds: { enabled: false, volume: 1 },
  worlds: ['lobby', 'mine'],
  zones: {},
};

const prepare = (content?, shape: any = schema, template?) => configFile(content, shape, template);

describe('defaults', () => {
  test('a missing file is written with the defaults and their comments', () => {
    const { open, text } = prepare();
    expect(open().values).toMatchObject({ greeting: 'Hello', radius: 5, worlds: ['world'] });
    expect(text()).toBe(
      'greeting: Hello\n\n# In blocks.\nradius: 5\nsounds:\n  enabled: true\n  volume: 0.5\nworlds:\n  - world\nzones: {}\n',
    );
  });

  test("the plugin's own config.yml is the starting point", () => {
    const { open, text } = prepare(undefined, schema, whole);
    expect(open().values).toEqual(wholeValues);
    expect(text()).toBe(whole);
  });

  test("new settings are added around the owner's comments and indentation", () => {
    const { open, text } = prepare(whole, { ...schema, sounds: { ...schema.sounds, pitch: 2 }, added: 'on' });
    open();
    expect(text()).toBe(`${whole.replace('1.0\n', '1.0\n    pitch: 2\n')}added: 'on'\n`);
  });

  test('a file of comments alone, and a section left empty, keep their comments', () => {
    for (const content of ['# mine\n', 'sounds: # mine\n', 'sounds:\n  # mine\n']) {
      const { open, text } = prepare(content);
      expect(open().values.sounds).toEqual({ enabled: true, volume: 0.5 });
      expect(text()).toContain('# mine');
      expect(open().values.sounds).toEqual({ enabled: true, volume: 0.5 });
    }
  });
});

describe('reading', () => {
  test.each(Object.entries(savedAs))('%s is read, and written back the same way', (_, encode) => {
    const { open, file } = prepare(encode(whole));
    const config = open();
    expect(config.values).toEqual(wholeValues);
    config.update(() => ({ radius: 8 }));
    expect(readFileSync(file)).toEqual(encode(whole.replace('radius: 7', 'radius: 8')));
  });

  test('text stays as it is written', () => {
    const { open } = prepare('a: 1.10\nb: no\nc: 007\n', { a: '', b: '', c: '' });
    expect(open().values).toEqual({ a: '1.10', b: 'no', c: '007' });
  });

  test('a string that is left empty is the empty string', () => {
    const content = 'a:\nb:   # none yet\nc:\n#c: old\nd:\n  -\ne: {k}\n';
    const { open, text } = prepare(content, { a: 'x', b: 'x', c: 'x', d: setting.list(''), e: setting.map('') });
    expect(open().values).toEqual({ a: '', b: '', c: '', d: [''], e: { k: '' } });
    expect(text()).toBe(content);
  });

  test('a no-break space is ordinary inside text, and gets a warning where it hides a comment or a name', () => {
    const { open, warnings } = prepare('greeting: Salut\u00a0!\nworlds:\n- a\u00a0# hub\nzones:\n  b\u00a0: {x: 1}\n');
    expect(open().values.greeting).toBe('Salut\u00a0!');
    expect(warnings).toEqual([
      expect.stringContaining(':3: worlds[0] has a no-break space (U+00A0) before its #'),
      expect.stringContaining(':5: The key "b" starts or ends with a no-break space (U+00A0)'),
    ]);
  });

  test('anchors and merges work', () => {
    const { open } = prepare('zones:\n  a: &base {x: 1, pvp: true}\n  b: *base\n  c: {<<: *base, x: 2}\n');
    expect(open().values.zones).toEqual({ a: { x: 1, pvp: true }, b: { x: 1, pvp: true }, c: { x: 2, pvp: true } });
  });

  test('an unknown key is kept, with a warning that names the nearest', () => {
    const { open, warnings, text, file } = prepare('greeting: Hi\nradus: 9\n');
    expect(open().values.radius).toBe(5);
    expect(warnings).toEqual([`${file}:2: "radus" is not a setting, and is ignored. Did you mean radius?`]);
    expect(text()).toContain('radus: 9');
  });

  test('a key named __proto__ is an ordinary key', () => {
    const { zones } = prepare('zones:\n  __proto__: {x: 1}\n').open().values;
    expect(Object.entries(zones)).toEqual([['__proto__', { x: 1, pvp: false }]]);
  });

  test.each([
    ['greeting: Hi\nradius: far\n', ':2: radius must be a whole number from 1 to 100, not "far".'],
    ['\n\nradius: 101\n', ':3: radius must be a whole number from 1 to 100, not "101".'],
    ['sounds:\n  volume: 0,5\n', ':2: sounds.volume must be a number, not "0,5".'],
    ['worlds: world\n', ':1: worlds must be a list, such as [a, b], not "world".'],
    ['worlds:\n  - a\n  - [b]\n', ':3: worlds[1] must be text, not a list.'],
    ['zones:\n  spawn:\n    pvp: true\n', ':2: zones.spawn.x is missing. It must be a whole number.'],
    ['greeting: &6Hello\n', ':1: greeting is empty. It must be text. Text that starts with & or # needs quotes.'],
    ['greeting: #ff0000\n', ':1: greeting is empty. It must be text. Text that starts with & or # needs quotes.'],
    ['greeting: null\n', ':1: greeting is null, which is no value to YAML. It must be text.'],
    ['radius:\n', ':1: radius is empty. It must be a whole number from 1 to 100.'],
    ['greeting: Hi\nradius:\u00a05\n', ':2: Column 8 has a no-break space (U+00A0). Type an ordinary space there.'],
    ['sounds:\n\u00a0\u00a0volume: 1\n', ':2: Column 1 has a no-break space (U+00A0).'],
    ['worlds:\n  -\u202fa\n', ':2: Column 4 has a no-break space (U+202F).'],
    ['radius\u00a0: 5\n', ':1: The key "radius" starts or ends with a no-break space (U+00A0)'],
    [
      'sounds:\n  enabled: no\u00a0\n',
      ':2: sounds.enabled must be true or false, not "no\u00a0". It has a no-break space',
    ],
    ['greeting: &6Hello there\n', ':1: greeting starts with &6Hello'],
    ['greeting: *bold*\n', ':1: Nothing above is named &bold*. Text that starts with * needs quotes.'],
    ['radius: 1\nradius: 2\n', ':2: "radius" is already set on line 1.'],
    ['sounds:\n\tenabled: true\n', ':2: This is not valid YAML: Tabs'],
    ['radius: 1\ngreeting: Say: hi\n', ':2: This is not valid YAML'],
    ['- a\n', ':1: The file must be a section'],
    [Buffer.from('radius: 1\ngreeting: café\n', 'latin1'), ':2: This is not UTF-8. Save the file as UTF-8.'],
    [`#${'x'.repeat(2 ** 20)}`, ': It is larger than the limit of 1 MiB.'],
    [`greeting: ${'['.repeat(20_000)}`, ':1: This is not valid YAML'],
  ])('a mistake is named with its line, and the file is left alone (%#)', (content, problem) => {
    const { open, file } = prepare(content);
    expect(open).toThrow(`${file}${problem}`);
    expect(readFileSync(file).equals(Buffer.from(content))).toBe(true);
  });

  test('aliases that multiply are refused', () => {
    const many = (name) => `[${Array(200).fill(name)}]`;
    const nested = setting.list(setting.list(setting.list(setting.list(0))));
    const { open } = prepare(`a: &a ${many(1)}\nb: &b ${many('*a')}\nc: &c ${many('*b')}\nd: ${many('*c')}`, {
      d: nested,
    });
    expect(open).toThrow('more than 200000 keys and values');
  });

  test('a reload that fails keeps the old values, and an update does not overwrite the broken file', () => {
    const { open, file, text } = prepare(whole);
    const config = open();
    writeFileSync(file, 'radius: [');
    expect(() => config.reload()).toThrow('not valid YAML');
    expect(() => config.update(() => ({ radius: 1 }))).toThrow('not valid YAML');
    expect([config.values, text()]).toEqual([wholeValues, 'radius: [']);
  });
});

describe('updating', () => {
  test('only what changed is touched, and edits made meanwhile stay', () => {
    const { open, file, text } = prepare(whole);
    const config = open();
    writeFileSync(file, whole.replace('radius: 7', 'radius: 9'));
    config.update(({ worlds }) => ({ greeting: 'Hi', worlds: ['new', worlds[0]] }));
    expect(config.values.radius).toBe(9);
    expect(text()).toBe(
      whole
        .replace('radius: 7', 'radius: 9')
        .replace('Grüß dich', 'Hi')
        .replace('    - mine\n', '')
        .replace('- lobby', '- new\n    - lobby'),
    );
  });

  test('changing an anchored value leaves its aliases as they were', () => {
    const config = prepare('zones:\n  a: &base {x: 1}\n  b: *base\n  c: {<<: *base}\n').open();
    const [one, two] = [1, 2].map((x) => ({ x, pvp: false }));
    config.update(({ zones }) => ({ zones: { ...zones, a: two } }));
    expect(config.values.zones).toEqual({ a: two, b: one, c: one });
    config.update(({ zones }) => ({ zones: { b: zones.b } }));
    expect(config.values.zones).toEqual({ b: one });
  });

  test('a value of the wrong type is refused before anything is written', () => {
    const { open, text } = prepare(whole);
    expect(() => open().update(() => ({ radius: 0 }))).toThrow(
      'config.radius must be a whole number from 1 to 100, not 0.',
    );
    expect(text()).toBe(whole);
  });

  test('any text reads back the same, as a key and as a value', () => {
    const { open } = prepare('', { texts: setting.map(setting.string()) });
    const config = open();
    const text = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 5 }),
      fc.string({ unit: fc.constantFrom(...' \n\r\t:#&*!|>-\'"{}[],<~1.e\\\ufeff\u0085'), maxLength: 6 }),
      fc.constantFrom('<<', 'null', 'true', '1.10', '__proto__', '---'),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(text, text), { maxLength: 6 }), (pairs) => {
        config.update(() => ({ texts: Object.fromEntries(pairs) }));
        expect(new Map(Object.entries(open().values.texts))).toEqual(new Map(pairs));
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

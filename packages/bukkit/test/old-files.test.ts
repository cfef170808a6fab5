// The files in written-by-0.1.0 are as a plugin on that release left them. Never write them again.
import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainSettings as setting } from '../src/config/schema.js';
import { FileStore } from '../src/data/store.js';
import { configFile } from './config-file.js';
import { scratchFile } from './scratch.js';

const written = (name: string) => new URL(`written-by-0.1.0/${name}`, import.meta.url);

test('a configuration that 0.1.0 wrote opens whole, and takes a change', () => {
  const content = readFileSync(written('config.yml'), 'utf8');
  const { open, text } = configFile(content, {
    greeting: 'Hello',
    empty: 'x',
    radius: 1,
    sounds: { enabled: false, volume: 1 },
    none: setting.list('', ['x']),
    texts: setting.map(''),
    warps: setting.list({ name: 'x', at: setting.list(0) }),
  });
  expect(open().values).toEqual({
    greeting: '&6Grüß dich: #1',
    empty: '',
    radius: 5,
    sounds: { enabled: true, volume: 0.5 },
    none: [],
    texts: {
      id: '123456789012345678',
      '007': 'no',
      lines: 'one\n  two\n\n',
      '<<': ' padded ',
      '\u00a0k': 'a\u00a0b',
      '': '\t😀\r',
      null: 'null',
    },
    warps: [
      { name: 'spawn', at: [0, -64.5, 1e21] },
      { name: '', at: [] },
    ],
  });
  open().update(() => ({ radius: 6 }));
  expect(text()).toBe(content.replace('radius: 5', 'radius: 6'));
});

test('a store that 0.1.0 wrote opens whole, and takes a change', () => {
  const file = scratchFile('bank.json');
  copyFileSync(written('bank.store'), file);
  const open = () => new FileStore(file, { log: expect.fail, handOver: expect.fail, takeOver: () => undefined });
  const store = open();
  store.set('new', 1);
  store.close();
  expect(new Map(open())).toEqual(
    new Map<string, unknown>([
      ['069a79f4-44e9-4726-a5be-fca90e38aaf5', { coins: 12.5, tags: ['é', '😀', '\n'], owner: null }],
      ['__proto__', true],
      ['', '\ud800'],
      ['7', []],
      ['new', 1],
    ]),
  );
});

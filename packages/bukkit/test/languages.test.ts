import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Catalog } from '../src/languages/catalog.js';
import { legacyText } from '../src/text/legacy.js';
import { savedAs } from './config-file.js';
import { scratchFile } from './scratch.js';

const texts = { hello: '<green>Hello <name>', bye: 'Bye', ask: "<click:run_command:'/yes <who>'>Yes" };

function catalog(owned = {}, { shipped = {}, ...options }: any = {}) {
  const [folder, jar] = [owned, shipped].map((files) => {
    const path = scratchFile('lang');
    for (const [name, content] of Object.entries<any>(files)) {
      mkdirSync(path, { recursive: true });
      writeFileSync(join(path, name), content);
    }
    return path;
  }) as [string, string];
  const said: string[] = [];
  const warn = (text) => void said.push(text.replaceAll(join(folder, '/'), ''));
  const it = new Catalog(texts, options, { folder, shipped: jar, warn });
  it.load((error) => warn(error.message));
  return { it, said, folder, text: (name) => readFileSync(join(folder, name), 'utf8') };
}

test("the plugin's own language gets a file with every message and bbmc's phrases, which reads back the same", () => {
  const first = catalog();
  expect(first.text('en.yml')).toMatch(/^hello: .*Hello <name>.*\nbbmc:\n {2}usage: /s);
  const second = catalog({ 'en.yml': first.text('en.yml') });
  expect(Object.keys(texts).map((key) => second.it.message('en_us', key))).toEqual(Object.values(texts));
  expect([...first.said, ...second.said]).toEqual([]);
});

test("an owner's wording stays when new messages are added to the file", () => {
  const { it, text } = catalog({ 'en.yml': '# mine\nbye: Later\n' });
  expect(it.message(undefined, 'bye')).toBe('Later');
  expect(text('en.yml')).toMatch(/^# mine\n.*ask: /s);
});

test('a message comes from the locale, its language, a related locale, the fallback, and then the code', () => {
  const files = {
    'de_AT.yml': 'bye: Baba',
    'de.yaml': 'bye: Tschüss',
    'pt-BR.yml': 'bye: Tchau',
    'fr.yml': 'bye: Salut',
  };
  const { it } = catalog(files, { fallback: 'fr' });
  const locales = ['de_at', 'de_ch', 'pt_pt', 'ja_jp', undefined, 'en_gb'];
  expect(locales.map((locale) => it.message(locale, 'bye'))).toEqual('Baba Tschüss Tchau Salut Salut Bye'.split(' '));
  expect(it.message('de_at', 'hello')).toBe(texts.hello);
});

test("a shipped translation is copied out, and fills in what the owner's older copy lacks", () => {
  const shipped = { 'de.yml': 'hello: Hallo <name>\nbye: Tschüss\n', 'fr.yml': '# merci\nbye: Salut\n' };
  const { it, text, folder } = catalog({ 'DE.yml': 'bye: Servus\n' }, { shipped });
  expect([it.message('de_de', 'bye'), it.message('de_de', 'hello')]).toEqual(['Servus', 'Hallo <name>']);
  expect(readdirSync(folder).sort()).toEqual(['DE.yml', 'en.yml', 'fr.yml']);
  expect(text('fr.yml')).toBe(shipped['fr.yml']);
});

test.each(Object.entries(savedAs))('a file that is saved as %s reads the same', (_, save) => {
  const { it, said } = catalog({ 'de.yml': save('bye: |\n  Tschüss\n  <red>bald\nbbmc:\n  usage: "So: <usage>"\n') });
  expect([it.message('de', 'bye'), it.phrase('de', 'usage'), ...said]).toEqual(['Tschüss\n<red>bald', 'So: <usage>']);
});

test.each([
  ['bye: no', 'no'],
  ['bye: 1.10', '1.10'],
  ["bye: ''", ''],
  ['bye:', 'Bye'],
])('%j gives %j', (line, markup) => {
  expect(catalog({ 'de.yml': line }).it.message('de', 'bye')).toBe(markup);
});

test.each([
  ['\nhello: Hallo <nmae>', 'de.yml:2: hello has no placeholder <nmae>. Did you mean name?'],
  ['ask: <click:run_command:"/yes <wer>">Ja', 'de.yml:1: ask has no placeholder <wer>.'],
  ['hello: Hallo %name%', 'Write the placeholder as <name>.'],
  ['helo: Hallo', 'de.yml:1: "helo" is not a message, and is ignored. Did you mean hello?'],
  ['bye: Du bist #1', 'de.yml:1: bye ends at its #'],
  ['bye: &6Bis bald', 'de.yml:1: bye starts with &6Bis, which YAML drops. Put the text in quotes.'],
  ['bye: Info: bald', 'de.yml:1: This is not valid YAML'],
  [`bye: ${'x'.repeat(20_000)}`, 'de.yml:1: bye is longer than the limit'],
])('a slip is named with its line (%#)', (content, problem) => {
  expect(catalog({ 'de.yml': content }).said).toEqual([expect.stringContaining(problem)]);
});

test('a file that is named for no language is pointed out', () => {
  expect(catalog({ 'german.yml': '', 'fr.yml.txt': '' }).said).toEqual([
    expect.stringContaining('fr.yml.txt is ignored'),
    expect.stringContaining('german.yml is ignored'),
  ]);
});

test('a reload that is refused changes no language', () => {
  const { it, folder } = catalog({ 'de.yml': 'bye: Tschüss' });
  writeFileSync(join(folder, 'de.yml'), 'bye: Servus');
  writeFileSync(join(folder, 'fr.yml'), 'bye: [');
  const refuse = (error) => {
    throw error;
  };
  expect(() => it.load(refuse)).toThrow('fr.yml:1');
  expect(it.message('de', 'bye')).toBe('Tschüss');
});

test.each([
  ['<green>Hi <b><name></b>!</green> x', '§aHi §a§lAl§a!§r x'],
  ['<#ff5050>a<newline><!i>b<reset>c', '§ca\nb§rc'],
  ["<click:run_command:'/x <name>'>&6go \\<it> <odd>", '§6go <it> <odd>'],
  ['R&D, rock&roll', 'R&D, rock&roll'],
  ['&7Q&&A&l! https://a.b/?c=1&d=2&r.', '§7Q&A§7§l! https://a.b/?c=1&d=2§r.'],
])('for a server with no components, %s is %s', (markup, expected) => {
  expect(legacyText(markup, (name) => (name === 'name' ? 'Al' : undefined))).toBe(expected);
});

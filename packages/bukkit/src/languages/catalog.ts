import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigFile } from '../config/file.js';
import { plainSettings } from '../config/schema.js';
import { PluginDefinitionError, PluginFileError } from '../errors.js';
import { replaceFileSync } from '../files/atomic.js';
import { readTextFile } from '../files/text-file.js';
import { type Language, ownSection, readLanguage } from './language-file.js';
import { localeName, localesFor } from './locales.js';
import { type PhraseKey, phrases } from './phrases.js';
import type { LanguageOptions, MessageTexts } from './types.js';

const maxBytes = 2 ** 20;

export interface CatalogSurroundings {
  /** The owner's `lang` folder. */
  readonly folder: string;
  /** The one that came in the plugin's jar. */
  readonly shipped: string;
  warn(text: string): void;
}

/** The markup of every message in every language. */
export class Catalog {
  readonly #texts: MessageTexts;
  readonly #surroundings: CatalogSurroundings;
  readonly #language: string;
  readonly #fallback: string;
  /** For each locale the owner's file, and then the shipped one, which has what an update has added. */
  #files = new Map<string, Language[]>();

  constructor(texts: MessageTexts, options: LanguageOptions, surroundings: CatalogSurroundings) {
    for (const [key, markup] of Object.entries(texts)) {
      if (key === ownSection) throw new PluginDefinitionError(`A message cannot be named ${key}, as bbmc's own are.`);
      if (typeof markup !== 'string') throw new PluginDefinitionError(`The message ${key} must be a string.`);
    }
    this.#texts = texts;
    this.#surroundings = surroundings;
    this.#language = checkedLocale(options.language ?? 'en');
    this.#fallback = checkedLocale(options.fallback ?? this.#language);
  }

  /** `locale` is absent for a reader who has none. */
  message(locale: string | undefined, key: string): string {
    const original = Object.hasOwn(this.#texts, key) ? this.#texts[key] : undefined;
    if (original === undefined) throw new PluginDefinitionError(`No message is named ${key}.`);
    return this.#find(locale, ({ messages }) => messages.get(key)) ?? original;
  }

  phrase(locale: string | undefined, key: PhraseKey): string {
    return this.#find(locale, (language) => language.phrases.get(key)) ?? phrases[key];
  }

  /** A file with a mistake goes to `refuse`, and is left out. If that throws, nothing changes. */
  load(refuse: (error: PluginFileError) => void): void {
    const { folder, shipped, warn } = this.#surroundings;
    const originals = this.#list(shipped);
    this.#supply(originals);
    const owned = this.#list(folder);
    const files = new Map<string, Language[]>([[this.#language, []]]);
    const read = (locale: string, file: string, tell: typeof warn) => {
      try {
        const language = readLanguage(readTextFile(file, maxBytes)?.text ?? '', file, this.#texts, tell);
        files.set(locale, [...(files.get(locale) ?? []), language]);
      } catch (error) {
        if (!(error instanceof PluginFileError)) throw error;
        refuse(error);
      }
    };
    for (const [locale, name] of owned) read(locale, join(folder, name), warn);
    const own = files.get(this.#language)?.[0];
    const size = Object.keys(this.#texts).length + Object.keys(phrases).length;
    const name = owned.get(this.#language);
    if (!name || (own && own.messages.size + own.phrases.size < size)) this.#complete(name ?? `${this.#language}.yml`);
    for (const [locale, each] of originals) read(locale, join(shipped, each), () => {});
    // The messages in the code come before any other language.
    files.get(this.#language)?.push({ messages: toMap(this.#texts), phrases: toMap(phrases) });
    if (localesFor(this.#fallback, [...files.keys()]).length === 0) {
      warn(`${folder} has no file for the language ${this.#fallback}, so ${this.#language} is used.`);
    }
    this.#files = files;
  }

  #find(locale: string | undefined, look: (language: Language) => string | undefined): string | undefined {
    const available = [...this.#files.keys()];
    for (const wanted of [locale ?? this.#fallback, this.#fallback, this.#language]) {
      const languages = localesFor(wanted, available).flatMap((name) => this.#files.get(name) ?? []);
      const markup = languages.map(look).find((found) => found !== undefined);
      if (markup !== undefined) return markup;
    }
    return undefined;
  }

  /** The names of a folder's language files, by locale. */
  #list(folder: string, warn = this.#surroundings.warn): Map<string, string> {
    const found = new Map<string, string>();
    for (const name of existsSync(folder) ? readdirSync(folder).sort() : []) {
      // Notepad adds .txt to a name, and Windows hides it.
      if (name.startsWith('.') || !/\.ya?ml(\.txt)?$/i.test(name)) continue;
      const locale = localeName(name.replace(/\.ya?ml$/i, ''));
      const file = join(folder, name);
      if (!locale) warn(`${file} is ignored. Name it for its language, as de.yml or pt_br.yml.`);
      else if (found.has(locale)) warn(`${file} is ignored, because ${found.get(locale)} is for the same language.`);
      else found.set(locale, name);
    }
    return found;
  }

  /** Gives the owner a copy of each shipped file that they lack. */
  #supply(originals: ReadonlyMap<string, string>): void {
    const { folder, shipped, warn } = this.#surroundings;
    const owned = this.#list(folder, () => {});
    for (const [locale, name] of originals) {
      try {
        if (!owned.has(locale)) replaceFileSync(join(folder, name), readFileSync(join(shipped, name)));
      } catch (error) {
        warn(`${join(folder, name)} could not be written: ${(error as Error).message}`);
      }
    }
  }

  /** Adds what the file of the plugin's own language lacks, so that it lists all there is to translate. */
  #complete(name: string): void {
    const { folder, warn } = this.#surroundings;
    const own = plainSettings.section(phrases).comment('What bbmc itself says, for example about a wrong command.');
    const file = join(folder, name);
    new ConfigFile(
      file,
      { ...this.#texts, [ownSection]: own },
      // What it says of single lines has been said.
      { template: () => undefined, warn: (text) => text.startsWith(file) || warn(text) },
    );
  }
}

function toMap(texts: MessageTexts): Map<string, string> {
  return new Map(Object.entries(texts));
}

function checkedLocale(text: string): string {
  const name = localeName(text);
  if (name) return name;
  throw new PluginDefinitionError(`${JSON.stringify(text)} is not the code of a language, such as de or pt_br.`);
}

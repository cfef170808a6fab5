import type { CommandSender, Component } from '#api';
import type { CommandError } from '../errors.js';
import type { BareTag } from '../text/tags.js';

/** Messages in MiniMessage's markup, by key. */
export type MessageTexts = Readonly<Record<string, string>>;

/** The options of `plugin.messages`. */
export interface LanguageOptions {
  /** The language that the messages are written in: `en` unless given. */
  language?: string;
  /** The language of the console, and of players whose own has no file. It is `language` unless given. */
  fallback?: string;
}

type NameIn<Tag extends string> = Tag extends `${string}${':' | '/' | '!' | '#' | ' ' | "'" | '"'}${string}` | ''
  ? never
  : Lowercase<Tag> extends BareTag
    ? never
    : Tag;

/** The names between `<` and `>` that are not MiniMessage's own. */
type Placeholders<Markup extends string, Found = never> = Markup extends `${infer Before}<${infer After}`
  ? Placeholders<
      After,
      Found | (Before extends `${string}\\` ? never : After extends `${infer Tag}>${string}` ? Named<Tag> : never)
    >
  : Found;

type Named<Tag extends string> = Tag extends `${string}<${string}` | `${number}${string}` ? never : NameIn<Tag>;

type ValuesOf<Markup extends string> = string extends Markup
  ? [values?: Readonly<Record<string, unknown>>]
  : [Placeholders<Markup>] extends [never]
    ? []
    : [values: { readonly [Name in Placeholders<Markup> & string]: NonNullable<unknown> }];

/** A plugin's messages, in each reader's language. The compiler checks keys and placeholders. */
export interface Messages<T extends MessageTexts = MessageTexts> {
  /** Sends a message, unless the owner has made it empty. */
  send<K extends keyof T & string>(to: CommandSender, key: K, ...values: ValuesOf<T[K]>): void;
  /** A message for a title, an item or a sidebar. */
  get<K extends keyof T & string>(reader: CommandSender, key: K, ...values: ValuesOf<T[K]>): Component;
  /** The same as a string with `§` codes, for servers and methods that take no component. */
  legacy<K extends keyof T & string>(reader: CommandSender, key: K, ...values: ValuesOf<T[K]>): string;
  /** An error to throw in a command or a parser. The sender gets the message, in red unless it has a colour. */
  error<K extends keyof T & string>(key: K, ...values: ValuesOf<T[K]>): CommandError;
  /** Reads the files again. If one has a mistake, this throws a `PluginFileError` and the messages stay as they were. */
  reload(): void;
}

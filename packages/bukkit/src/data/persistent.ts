import { jbyte, jdouble, jint, jlong } from '@bbmc/general';
import {
  ItemStack,
  NamespacedKey,
  type PersistentDataContainer,
  type PersistentDataHolder,
  PersistentDataType,
  type Plugin,
} from '#api';
import { InvalidValueError, PluginDefinitionError } from '../errors.js';
import { toJson } from './json.js';

/** Minecraft's files give a string's length in 16 bits, and save a longer one as empty. */
const maxBytes = 65_535;

/** The kinds of value that a key can hold. */
export interface PersistentKinds {
  boolean: boolean;
  int: number;
  long: bigint;
  double: number;
  string: string;
  bytes: Uint8Array;
}

/** Something that Minecraft saves data with: an item, an entity, a chunk, a block entity or a world. */
export type PersistentHolder = PersistentDataHolder | ItemStack;

/** A typed value that Minecraft saves with items, entities and chunks, under the plugin's namespace. */
export interface PersistentKey<T> {
  readonly key: NamespacedKey;
  get(holder: PersistentHolder): T | undefined;
  /** Text and bytes may take up to 65,535 bytes. */
  set(holder: PersistentHolder, value: T): void;
  has(holder: PersistentHolder): boolean;
  delete(holder: PersistentHolder): void;
}

interface Codec {
  type(): unknown;
  encode(value: never, name: string): unknown;
  decode?(stored: never): unknown;
}

function checkedSize<T>(value: T, bytes: number, name: string): T {
  if (bytes <= maxBytes) return value;
  throw new InvalidValueError(`${name} was not stored: it takes ${bytes} bytes, and the limit is ${maxBytes}.`);
}

function checkedText(text: string, name: string): string {
  // Java's modified UTF-8, in which a zero takes two bytes and each half of a surrogate pair three.
  let bytes = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    bytes += unit > 0x7ff ? 3 : unit > 0x7f || unit === 0 ? 2 : 1;
  }
  return checkedSize(text, bytes, name);
}

const codecs: Record<keyof PersistentKinds | 'json', Codec> = {
  // A byte, as in Bukkit's own BOOLEAN, which servers before 1.20 lack.
  boolean: {
    type: () => PersistentDataType.BYTE,
    encode: (value) => jbyte(value ? 1 : 0),
    decode: (byte) => byte !== 0,
  },
  int: { type: () => PersistentDataType.INTEGER, encode: jint },
  long: { type: () => PersistentDataType.LONG, encode: jlong },
  double: { type: () => PersistentDataType.DOUBLE, encode: jdouble },
  string: { type: () => PersistentDataType.STRING, encode: checkedText },
  bytes: {
    type: () => PersistentDataType.BYTE_ARRAY,
    encode: (bytes: Uint8Array, name) => new Int8Array(checkedSize(bytes, bytes.length, name)),
    decode: (bytes: Int8Array) => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length),
  },
  json: {
    type: () => PersistentDataType.STRING,
    encode: (value, name) => checkedText(toJson(value, name), name),
    decode: JSON.parse,
  },
};

export function persistentKey<T>(plugin: Plugin, name: string, kind: keyof typeof codecs): PersistentKey<T> {
  if (!/^[a-z0-9._/-]+$/.test(name)) {
    throw new PluginDefinitionError(`"${name}" cannot name a key: use lower-case letters, digits and . _ / -`);
  }
  if (!Object.hasOwn(codecs, kind)) {
    throw new PluginDefinitionError(`${kind} is not a kind of data. Use one of ${Object.keys(codecs).join(', ')}.`);
  }
  const { encode, decode } = codecs[kind];
  const type = codecs[kind].type() as PersistentDataType<unknown, unknown>;
  const key = new NamespacedKey(plugin, name);
  return {
    key,
    get(holder) {
      const stored = containerOf(holder)?.get(key, type) ?? undefined;
      return (stored !== undefined && decode ? decode(stored as never) : stored) as T | undefined;
    },
    set(holder, value) {
      const stored = encode(value as never, name);
      edit(holder, (container) => container.set(key, type, stored as never));
    },
    has: (holder) => containerOf(holder)?.has(key, type) ?? false,
    delete(holder) {
      if (containerOf(holder)) edit(holder, (container) => container.remove(key));
    },
  };
}

function containerOf(holder: PersistentHolder): PersistentDataContainer | undefined {
  if (!(holder instanceof ItemStack)) return holder.getPersistentDataContainer();
  return holder.hasItemMeta() ? holder.getItemMeta()?.getPersistentDataContainer() : undefined;
}

function edit(holder: PersistentHolder, change: (container: PersistentDataContainer) => void): void {
  if (!(holder instanceof ItemStack)) {
    change(holder.getPersistentDataContainer());
    return;
  }
  // An item's meta is a copy, which has to be put back.
  const meta = holder.getItemMeta();
  if (!meta) throw new InvalidValueError(`An item of ${holder.getType()} cannot hold data.`);
  change(meta.getPersistentDataContainer());
  holder.setItemMeta(meta);
}

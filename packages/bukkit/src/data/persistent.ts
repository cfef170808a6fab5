import { jbyte, jdouble, jint, jlong } from '@bbmc/general';
import type { JavaUUID } from '@bbmc/java/util';
import {
  ItemStack,
  type Location,
  NamespacedKey,
  type PersistentDataContainer,
  type PersistentDataHolder,
  PersistentDataType,
  type Plugin,
  type Sound,
} from '#api';
import { InvalidValueError, PluginDefinitionError } from '../errors.js';
import { loadPart } from '../parts/load.js';
import type { GameKind } from './game-values.js';
import { toJson } from './json.js';
import { hasMarks, withoutMarks } from './marks.js';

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
  location: Location;
  item: ItemStack;
  uuid: JavaUUID;
  sound: Sound;
  /** In milliseconds. */
  duration: number;
}

/** A key with a value, for the `data` of an item. */
export interface PersistentEntry {
  addTo(holder: PersistentHolder): void;
}

/** Something that Minecraft saves data with: an item, an entity, a chunk, a block entity or a world. */
export type PersistentHolder = PersistentDataHolder | ItemStack;

/** A typed value that Minecraft saves with items, entities and chunks, under the plugin's namespace. */
export interface PersistentKey<T> {
  /** Bukkit's key, in the plugin's namespace. */
  readonly key: NamespacedKey;
  /** The value that the holder has under this key, if any. */
  get(holder: PersistentHolder): T | undefined;
  /** Text and bytes may take up to 65,535 bytes. */
  set(holder: PersistentHolder, value: T): void;
  /** Whether the holder has a value under this key. */
  has(holder: PersistentHolder): boolean;
  /** Removes the holder's value. */
  delete(holder: PersistentHolder): void;
  /** This key with a value, for the `data` of an item. */
  of(value: T): PersistentEntry;
}

interface Codec {
  type(): unknown;
  encode(value: never, name: string): unknown;
  decode?(stored: never, name: string): unknown;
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

function gameCodec(kind: GameKind): Codec {
  return {
    type: () => PersistentDataType.STRING,
    encode: (value, name) => checkedText(loadPart('game-values').writeGameValue(kind, value, name), name),
    decode: (text, name) => loadPart('game-values').readGameValue(kind, text, name),
  };
}

/** No JSON starts so. Text without it is plain JSON, whatever its keys look like. */
const markedPrefix = '$';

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
    encode(value, name) {
      const json = toJson(value, name);
      return checkedText(hasMarks(json) ? markedPrefix + json : json, name);
    },
    decode: (text: string, name) =>
      text.startsWith(markedPrefix) ? withoutMarks(JSON.parse(text.slice(1)), name) : JSON.parse(text),
  },
  location: gameCodec('location'),
  item: gameCodec('item'),
  uuid: gameCodec('uuid'),
  sound: gameCodec('sound'),
  duration: {
    type: () => PersistentDataType.LONG,
    encode(milliseconds: number, name) {
      if (Number.isSafeInteger(milliseconds) && milliseconds >= 0) return jlong(milliseconds);
      throw new InvalidValueError(`${name} must be a whole number of milliseconds, not ${milliseconds}.`);
    },
    decode: Number,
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
  const of = (value: T): PersistentEntry => {
    const stored = encode(value as never, name);
    return { addTo: (holder) => edit(holder, (container) => container.set(key, type, stored as never)) };
  };
  return {
    key,
    of,
    get(holder) {
      const stored = containerOf(holder)?.get(key, type) ?? undefined;
      return (stored !== undefined && decode ? decode(stored as never, name) : stored) as T | undefined;
    },
    set: (holder, value) => of(value).addTo(holder),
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

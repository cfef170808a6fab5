// The text of each kind of game value, which is the same in a store, under a data key and in a configuration file.
import { importClass, JavaException, type JavaObject } from '@bbmc/general';
import { Bukkit, ItemStack, Location, Material, NamespacedKey, Registry, Sound, YamlConfiguration } from '#api';
import { InvalidValueError } from '../errors.js';
import { supports } from '../server/flavour.js';

export type GameKind = 'location' | 'item' | 'uuid' | 'sound';

interface Codec<T> {
  readonly noun: string;
  is(value: unknown): boolean;
  write(value: T): string;
  /** Gives an object of its own each time, or `undefined` if the text is no such value on this server. */
  read(text: string): T | undefined;
}

/** A `Location` can only refer to a world that is loaded, so the name of the one that it was read with is kept here. */
const worldNames = new WeakMap<Location, string>();

const number = String.raw`([-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?)`;
const locationText = new RegExp(`^${number} +${number} +${number}(?: +${number} +${number})? +in +(.+)$`, 's');

function worldNameOf(location: Location): string | undefined {
  try {
    return location.getWorld()?.getName() ?? worldNames.get(location);
  } catch (error) {
    // Its world was unloaded, and has been collected.
    if (error instanceof JavaException) return worldNames.get(location);
    throw error;
  }
}

/** With the fewest digits that give the same `float`. */
function shortFloat(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

const location: Codec<Location> = {
  noun: 'a Location',
  is: (value) => value instanceof Location,
  write(at) {
    const world = worldNameOf(at);
    if (world === undefined) throw new InvalidValueError('it is a location with no world');
    const facing = [at.getYaw(), at.getPitch()];
    const numbers = [at.getX(), at.getY(), at.getZ(), ...(facing.some((n) => n !== 0) ? facing.map(shortFloat) : [])];
    if (!numbers.every(Number.isFinite)) throw new InvalidValueError(`it is a location at ${numbers.join(' ')}`);
    return `${numbers.join(' ')} in ${world}`;
  },
  read(text) {
    const [, ...parts] = locationText.exec(text) ?? [];
    const world = parts.pop();
    const [x = 0, y = 0, z = 0, yaw = 0, pitch = 0] = parts.map((part) => Number(part ?? 0));
    if (!world || ![x, y, z, Math.fround(yaw), Math.fround(pitch)].every(Number.isFinite)) return undefined;
    const at = new Location(Bukkit.getWorld(world), x, y, z, yaw, pitch);
    worldNames.set(at, world);
    return at;
  },
};

const toBase64 = (bytes: Int8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');

/** Both of the server's formats hold the version of Minecraft that wrote them, and it upgrades them as it reads. */
const item: Codec<ItemStack> = {
  noun: 'an ItemStack',
  is: (value) => value instanceof ItemStack,
  write(stack) {
    if (stack.getType() === Material.AIR || stack.getAmount() <= 0) return 'air';
    if (supports(stack, 'serializeAsBytes')) return `nbt:${toBase64(stack.serializeAsBytes())}`;
    const file = new YamlConfiguration();
    file.set('item', stack);
    const text = file.saveToString();
    // Glowstone writes an item's details in a form that it cannot read. Such an item is refused now, and not lost later.
    file.loadFromString(text);
    return `yaml:${Buffer.from(text).toString('base64')}`;
  },
  read(text) {
    if (text === 'air') return new ItemStack(Material.AIR);
    const [, format, data] = /^(nbt|yaml):([A-Za-z\d+/]+=*)$/.exec(text) ?? [];
    if (!data) return undefined;
    const bytes = Buffer.from(data, 'base64');
    if (format === 'nbt')
      return supports(new ItemStack(Material.AIR), 'serializeAsBytes') ? ItemStack.deserializeBytes(bytes) : undefined;
    const file = new YamlConfiguration();
    file.loadFromString(bytes.toString());
    return file.getItemStack('item') ?? undefined;
  },
};

const uuid: Codec<JavaObject> = {
  noun: 'a UUID',
  is: (value) => value instanceof importClass('java.util.UUID'),
  write: (id) => id.toString(),
  read: (text) =>
    /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? importClass('java.util.UUID').fromString(text) : undefined,
};

const sound: Codec<Sound> = {
  noun: 'a Sound',
  is: (value) => value instanceof Sound,
  write: (value) => (supports(value, 'getKey') ? value.getKey().toString() : value.name()),
  read(text) {
    // This also gives the class its constants.
    const hasKeys = supports(Sound.UI_BUTTON_CLICK, 'getKey');
    const constant = text
      .toUpperCase()
      .replace(/^MINECRAFT:/, '')
      .replaceAll('.', '_');
    // A data pack's sounds have no constant, and the sounds of a server from before 1.16 have no key.
    if (/^[A-Z\d]+(_[A-Z\d]+)+$/.test(constant) && constant in Sound) return Sound[constant as 'UI_BUTTON_CLICK'];
    const key = hasKeys ? NamespacedKey.fromString(text.toLowerCase()) : null;
    return (key && Registry.SOUNDS.get(key)) ?? undefined;
  },
};

const codecs = { location, item, uuid, sound } as Record<GameKind, Codec<JavaObject>>;

export function gameKindOf(value: unknown): GameKind | undefined {
  return (Object.keys(codecs) as GameKind[]).find((kind) => codecs[kind].is(value));
}

/** `name` is what the value is called in an error. */
export function writeGameValue(kind: GameKind, value: unknown, name: string): string {
  const codec = codecs[kind];
  if (!codec.is(value)) throw new InvalidValueError(`${name} must be ${codec.noun}, not ${String(value)}.`);
  try {
    return codec.write(value as JavaObject);
  } catch (cause) {
    if (!(cause instanceof InvalidValueError || cause instanceof JavaException)) throw cause;
    const why = cause instanceof JavaException ? `the server cannot save it (${cause.message})` : cause.message;
    throw new InvalidValueError(`${name} cannot be stored: ${why}.`, { cause });
  }
}

export function readGameValue(kind: GameKind, text: string, name: string): JavaObject {
  let cause: JavaException | undefined;
  try {
    const value = codecs[kind].read(text);
    if (value) return value;
  } catch (error) {
    if (!(error instanceof JavaException)) throw error;
    cause = error;
  }
  const shown = JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}...` : text);
  throw new InvalidValueError(
    `${name} holds ${shown}, which this server cannot read as ${codecs[kind].noun}${cause ? ` (${cause.message})` : ''}. ` +
      'It stays as it is stored.',
    { cause },
  );
}

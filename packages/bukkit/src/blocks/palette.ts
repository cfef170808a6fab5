// The JavaScript half of Palette.java, which says what a block's id and the number of its state are.
import { JavaException, JavaObject } from '@bbmc/general';
import { type BlockData, Material } from '#api';
import { didYouMean, InvalidValueError } from '../errors.js';
import { findMaterial, materialNames, materials } from '../server/materials.js';
import { ownClass } from '../server/own-classes.js';

/** A material, or one state of it: a `BlockData`, or text such as `'oak_stairs[facing=east]'`. */
export type BlockSpec = Material | BlockData | string;

export const keep = 0xffff;

/** A block's id in the low 16 bits, and the number of its state in the high. */
type Packed = number;

const palette = () => ownClass('blocks.Palette');
// A BlockData can change, so it is never remembered.
const packed = new Map<BlockSpec | undefined, Packed>([[undefined, keep]]);
const texts = new Map<Packed, string>();

export function pack(block: BlockSpec | undefined): Packed {
  const known = packed.get(block);
  if (known !== undefined) return known;
  if (typeof block !== 'string' && !(block instanceof Material)) return packData(block);
  const found = typeof block === 'string' ? parse(block) : block.ordinal();
  packed.set(block, found);
  return found;
}

function packData(data: unknown): Packed {
  if (data instanceof JavaObject && 'getAsString' in data && 'getMaterial' in data) return palette().pack(data);
  throw new InvalidValueError(
    `${String(data)} is not a block. Give a Material, a BlockData, or text such as 'oak_stairs[facing=east]'.`,
  );
}

function parse(text: string): Packed {
  try {
    return palette().parse(text);
  } catch (cause) {
    if (!(cause instanceof JavaException)) throw cause;
    const name = text.replace(/^minecraft:|\[.*/gs, '');
    const hint = findMaterial(name) ? '' : didYouMean(name, materialNames());
    throw new InvalidValueError(`"${text}" is not a block state of this server.${hint || ` ${cause.message}`}`, {
      cause,
    });
  }
}

/** The whole state as text, with every property. */
export function textOf(id: number, state: number): string {
  const key = (state << 16) | id;
  let text = texts.get(key);
  if (text === undefined) {
    if (!materials()[id]?.isBlock()) throw new InvalidValueError(`${nameOf(id)} is not a block, so it has no state.`);
    text = palette().text(id, state) as string;
    texts.set(key, text);
  }
  return text;
}

/** For ids that Java has refused to place. */
export function notABlock(ids: Uint16Array): InvalidValueError {
  const id = ids[palette().firstNonBlock(ids)] as number;
  return new InvalidValueError(`${nameOf(id)} is not a block, so nothing was placed.`);
}

function nameOf(id: number): string {
  return `${materials()[id] ?? `The id ${id}`}`;
}

export interface BlockPattern {
  readonly id: number;
  /** Whether a block with that id and this state matches. It is absent if all do. */
  readonly allows?: (state: number) => boolean;
}

/** As in Minecraft's commands, a property that text leaves out may have any value. A `BlockData` has them all. */
export function patternOf(block: BlockSpec | undefined): BlockPattern {
  const wanted = pack(block);
  const id = wanted & 0xffff;
  if (block === undefined || block instanceof Material) return { id };
  const all = propertiesIn(textOf(id, wanted >>> 16));
  const names = typeof block === 'string' ? [...propertiesIn(block).keys()] : [...all.keys()];
  if (names.length === 0) return { id };
  const answers = new Map<number, boolean>();
  return {
    id,
    allows(state) {
      if (!answers.has(state)) {
        const has = propertiesIn(textOf(id, state));
        answers.set(
          state,
          names.every((name) => has.get(name) === all.get(name)),
        );
      }
      return answers.get(state) as boolean;
    },
  };
}

function propertiesIn(text: string): Map<string, string> {
  return new Map([...text.matchAll(/(\w+)["']?\s*=\s*["']?(\w+)/g)].map(([, name, value]) => [name, value] as never));
}

// Hills with overhangs, from noise in three dimensions. JavaHills.java has the same in Java.

export const HEIGHT = 128;
/** The benchmark generates these few chunks over and over, so that it can know each one's checksum. */
export const CHUNKS = 8;
const SEA_LEVEL = 62;

const lattice = new Float64Array(32 * 32 * 32);
for (let i = 0, seed = 1; i < lattice.length; i++) {
  seed = (seed * 16807) % 2147483647;
  lattice[i] = seed / 2147483647;
}

function ease(fraction: number): number {
  return fraction * fraction * (3 - 2 * fraction);
}

function along(x: number, y: number, z: number, weight: number): number {
  const row = ((y & 31) << 10) | ((z & 31) << 5);
  const from = lattice[row | (x & 31)] as number;
  return from + ((lattice[row | ((x + 1) & 31)] as number) - from) * weight;
}

function across(x: number, y: number, z: number, alongWeight: number, weight: number): number {
  const from = along(x, y, z, alongWeight);
  return from + (along(x, y, z + 1, alongWeight) - from) * weight;
}

/** No coordinate is negative. */
function noise(x: number, y: number, z: number): number {
  const west = x | 0;
  const low = y | 0;
  const north = z | 0;
  const alongWeight = ease(x - west);
  const acrossWeight = ease(z - north);
  const from = across(west, low, north, alongWeight, acrossWeight);
  return from + (across(west, low + 1, north, alongWeight, acrossWeight) - from) * ease(y - low);
}

/** Fills `blocks`, in the order of a BlockVolume, with these three values. */
export function shape(chunkX: number, blocks: Uint16Array, stone: number, water: number, air: number): void {
  for (let i = 0; i < 256 * HEIGHT; i++) {
    const x = chunkX * 16 + (i & 15);
    const y = i >> 8;
    const z = (i >> 4) & 15;
    let surface = 0;
    for (let scale = 64, step = 1 / 32; scale >= 16; scale >>= 1, step *= 2)
      surface += noise(x * step, y * step, z * step) * scale;
    blocks[i] = y < surface ? stone : y <= SEA_LEVEL ? water : air;
  }
}

/** What ChunkWork.java reads back from a chunk. */
export function checksumOf(chunkX: number): number {
  const blocks = new Uint16Array(256 * HEIGHT);
  shape(chunkX, blocks, 1, 2, 0);
  let sum = 0;
  for (let i = 0; i < blocks.length; i += 29) sum += (blocks[i] as number) * (1 + (i % 7));
  return sum;
}

// Work that never calls Java.
import { repeated } from './bridge.js';

const lattice = new Float64Array(256 * 256);
for (let i = 0, seed = 1; i < lattice.length; i++) {
  seed = (seed * 16807) % 2147483647;
  lattice[i] = seed / 2147483647;
}

function corner(x: number, z: number): number {
  return lattice[((z & 255) << 8) | (x & 255)] as number;
}

function blend(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction * fraction * (3 - 2 * fraction);
}

function valueNoise(x: number, z: number): number {
  const west = Math.floor(x);
  const north = Math.floor(z);
  const near = blend(corner(west, north), corner(west + 1, north), x - west);
  const far = blend(corner(west, north + 1), corner(west + 1, north + 1), x - west);
  return blend(near, far, z - north);
}

/** The sum of a chunk's 256 heights, each from 4 octaves. */
function chunkHeights(): number {
  let sum = 0;
  for (let column = 0; column < 256; column++) {
    let height = 0;
    for (let scale = 32; scale >= 4; scale /= 2)
      height += valueNoise((column & 15) / scale, (column >> 4) / scale) * scale;
    sum += Math.floor(height);
  }
  return sum;
}

const profile = { name: 'Steve', homes: [] as object[] };
for (let i = 0; i < 40; i++) profile.homes.push({ name: `home ${i}`, x: i * 1.5, y: 64, z: -i, shared: i % 2 === 0 });

function profileRoundTrip(): number {
  const text = JSON.stringify(profile);
  return text.length + JSON.parse(text).homes.length;
}

export const computing = { noise: repeated(chunkHeights), json: repeated(profileRoundTrip) };

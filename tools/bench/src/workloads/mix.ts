// A plugin that guards regions and formats chat. Mix.java is the server's half.
import type { JavaValue } from './bridge.js';

interface Region {
  readonly x: number;
  readonly z: number;
  readonly owner: string;
}

const regions: Region[] = [];
for (let plot = 0; plot < 100; plot += 2) {
  regions.push({ x: (plot % 10) * 20, z: Math.floor(plot / 10) * 20, owner: `Owner${plot}` });
}
const places: Record<string, Region | null> = Object.create(null);
let borderCrossings = 0;

function regionAt(x: number, z: number): Region | null {
  for (let i = 0; i < regions.length; i++) {
    const region = regions[i] as Region;
    if (x >= region.x && x < region.x + 10 && z >= region.z && z < region.z + 10) return region;
  }
  return null;
}

export const mixHandlers = {
  move(event: JavaValue): void {
    const to = event.getTo();
    const name = event.getPlayer().getName();
    const region = regionAt(to.getX(), to.getZ());
    if (places[name] !== region) borderCrossings++;
    places[name] = region;
    if (region !== null && region.owner !== name) event.setCancelled(true);
  },
  chat(event: JavaValue): void {
    const coloured = event.getMessage().replace(/&([0-9a-f])/g, '§$1');
    event.setMessage(coloured.replace(/\b(darn|heck)\b/gi, '***'));
    event.setFormat(`[Member] ${event.getPlayer().getName()}: %2$s`);
  },
};

export function takeBorderCrossings(): number {
  const count = borderCrossings;
  borderCrossings = 0;
  return count;
}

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

function moveTo(event: JavaValue, x: number, z: number, name: string): void {
  const region = regionAt(x, z);
  if (places[name] !== region) borderCrossings++;
  places[name] = region;
  if (region !== null && region.owner !== name) event.setCancelled(true);
}

function chatOf(event: JavaValue, message: string, name: string): void {
  event.setMessage(message.replace(/&([0-9a-f])/g, '§$1').replace(/\b(darn|heck)\b/gi, '***'));
  event.setFormat(`[Member] ${name}: %2$s`);
}

/** `moveTo` and `chatOf` are for values that a helper has read. */
export const mixHandlers = {
  move(event: JavaValue): void {
    const to = event.getTo();
    moveTo(event, to.getX(), to.getZ(), event.getPlayer().getName());
  },
  chat(event: JavaValue): void {
    chatOf(event, event.getMessage(), event.getPlayer().getName());
  },
  moveTo,
  chatOf,
};

export function takeBorderCrossings(): number {
  const count = borderCrossings;
  borderCrossings = 0;
  return count;
}

// A plugin that guards regions and formats chat. Mix.java is the server's half.
import type { JavaValue } from './bridge.js';

// It is written as Nashorn runs it fastest: with typed arrays, a Map, and a + that tells it what is a number.
const REGIONS = 50;
const wests = new Float64Array(REGIONS);
const norths = new Float64Array(REGIONS);
const owners: string[] = [];
for (let plot = 0; plot < 2 * REGIONS; plot += 2) {
  wests[plot / 2] = (plot % 10) * 20;
  norths[plot / 2] = Math.floor(plot / 10) * 20;
  owners.push(`Owner${plot}`);
}
const places = new Map<string, number>();
let borderCrossings = 0;

/** Gives -1 outside every region. */
function regionAt(atX: number, atZ: number): number {
  const x = +atX;
  const z = +atZ;
  for (let i = 0; i < REGIONS; i++) {
    const west = +(wests[i] as number);
    if (x < west || x >= west + 10) continue;
    const north = +(norths[i] as number);
    if (z >= north && z < north + 10) return i;
  }
  return -1;
}

function moveTo(event: JavaValue, x: number, z: number, name: string): void {
  const region = regionAt(x, z);
  if (places.get(name) !== region) borderCrossings++;
  places.set(name, region);
  if (region >= 0 && owners[region] !== name) event.setCancelled(true);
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

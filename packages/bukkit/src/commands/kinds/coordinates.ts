import { refuseInput } from '../refusal.js';

type Triple = readonly [number, number, number];

/** Where someone is, and where they look, in degrees. */
export interface Viewpoint {
  readonly at: Triple;
  readonly yaw: number;
  readonly pitch: number;
}

/** Minecraft's own commands refuse what lies past these. */
const limits: Triple = [30_000_000, 20_000_000, 30_000_000];
const coordinate = /^([~^]?)([+-]?(?:\d+(?:\.\d*)?|\.\d+))?$/;

/** Reads three coordinates. `~` counts from the viewpoint along the world's axes, and `^` to its left, up and ahead. */
export function readCoordinates(text: string, from: Viewpoint, center: boolean): Triple {
  const parts = text.split(' ').map((word) => coordinate.exec(word));
  const local = parts.filter((part) => part?.[1] === '^').length;
  if (parts.includes(null) || (local > 0 && local < 3)) throw refuseInput('not-position', text);
  const numbers = parts.map((part) => Number(part?.[2] ?? 0));
  const offset = local ? turned(numbers, from) : numbers;
  const result = from.at.map((origin, axis) => {
    const value = offset[axis] as number;
    if (parts[axis]?.[1]) return origin + value;
    return center && axis !== 1 && !parts[axis]?.[0].includes('.') ? value + 0.5 : value + 0;
  });
  if (!limits.every((limit, axis) => Math.abs(result[axis] as number) <= limit)) {
    throw refuseInput('outside-world', text);
  }
  return result as unknown as Triple;
}

/** At a yaw of 0 one looks south, towards +z, with +x to the left. A positive pitch looks down. */
function turned([left = 0, up = 0, ahead = 0]: readonly number[], view: Viewpoint): Triple {
  const yaw = (view.yaw * Math.PI) / 180;
  const pitch = (view.pitch * Math.PI) / 180;
  const level = ahead * Math.cos(pitch) + up * Math.sin(pitch);
  return [
    left * Math.cos(yaw) - level * Math.sin(yaw),
    up * Math.cos(pitch) - ahead * Math.sin(pitch),
    left * Math.sin(yaw) + level * Math.cos(yaw),
  ];
}

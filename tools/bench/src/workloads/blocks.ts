import { type Bridge, type JavaValue, repeated } from './bridge.js';

/** How a contestant goes through a cube of blocks. */
export interface BlockAccess {
  countAir(world: JavaValue, bottom: number, side: number): number;
  fill(world: JavaValue, west: number, side: number, material: JavaValue): void;
}

export const byBlock: BlockAccess = {
  countAir(world, bottom, side) {
    let air = 0;
    for (let y = bottom; y < bottom + side; y++) {
      for (let z = 0; z < side; z++) for (let x = 0; x < side; x++) if (world.getBlockAt(x, y, z).isEmpty()) air++;
    }
    return air;
  },
  fill(world, west, side, material) {
    for (let y = 0; y < side; y++) {
      for (let z = 0; z < side; z++) {
        for (let x = west; x < west + side; x++) world.getBlockAt(x, y, z).setType(material, false);
      }
    }
  },
};

/** For an engine inside the JVM: the loops in Java that `readBlocks` and `fillBlocks` call. */
export function throughHelpers(bridge: Bridge): BlockAccess {
  const Blocks = bridge.type('bbmc.bukkit.blocks.Blocks');
  const JavaString = bridge.type('java.lang.String');
  const air = bridge.type('org.bukkit.Material').AIR.ordinal();
  return {
    countAir(world, bottom, side) {
      const units = Blocks.read(world, 0, bottom, 0, side, side, side);
      // Javet copies a char array to an array of strings, and cannot pass that back.
      const ids = JavaString.copyValueOf(units) ?? units.join('');
      let count = 0;
      for (let i = 0; i < ids.length; i++) if (ids.charCodeAt(i) === air) count++;
      return count;
    },
    fill(world, west, side, material) {
      Blocks.write(world, west, 0, 0, side, side, side, [[String.fromCharCode(material.ordinal())]], false);
    },
  };
}

/** Each cube that is read is half stone and half air. */
export function blockWorkloads(bridge: Bridge, access: BlockAccess) {
  const world = bridge.type('org.bukkit.Bukkit').getWorld('world');
  const Material = bridge.type('org.bukkit.Material');
  let writes = 0;
  return {
    scan: repeated(() => access.countAir(world, 61, 8)),
    readBlocks: repeated(() => access.countAir(world, 49, 32)),
    setBlocks: repeated(() => {
      const material = writes++ % 2 === 0 ? Material.DIRT : Material.SAND;
      access.fill(world, 64, 32, material);
      return world.getBlockAt(95, 31, 31).getType().ordinal() === material.ordinal() ? 1 : 0;
    }),
  };
}

import type { Material } from '#api';
import { findMaterial, materialNames } from '../server/materials.js';
import { plainSettings, type Setting, scalar } from './schema.js';

/** The kinds of entry that a configuration file can have. One with no default must be in the file. */
export const setting = {
  ...plainSettings,

  /** A material, as `stone`, `STONE` or `minecraft:stone`. */
  material: (fallback?: Material): Setting<Material> =>
    scalar(fallback, {
      expected: 'a material',
      read: (_, text) => findMaterial(text),
      write: (material: Material) => material.name().toLowerCase(),
      names: materialNames,
    }),
};

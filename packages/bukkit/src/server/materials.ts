import { Material } from '#api';

let all: readonly Material[] | undefined;
let byName: Map<string, Material> | undefined;
let names: readonly string[] | undefined;

/** This server's materials, by ordinal. */
export function materials(): readonly Material[] {
  all ??= Material.values();
  return all;
}

function table(): Map<string, Material> {
  byName ??= new Map(
    materials()
      .map((material) => [material.name().toLowerCase(), material] as const)
      .filter(([name]) => !name.startsWith('legacy_')),
  );
  return byName;
}

/** The names that players type, such as `oak_log`. */
export function materialNames(): readonly string[] {
  names ??= [...table().keys()];
  return names;
}

/** Stricter than `Material.matchMaterial`, which drops any character that it does not expect. */
export function findMaterial(name: string): Material | undefined {
  return table().get(
    name
      .toLowerCase()
      .replace(/^minecraft:/, '')
      .replaceAll(' ', '_'),
  );
}

import type { JavaObject } from '@bbmc/general';
import { Bukkit, type Keyed, Permission, PermissionDefault, type Recipe, ServicePriority } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { ownClass } from '../server/own-classes.js';
import type { Lifetime } from './lifetime.js';

/** The options of `plugin.permission`. */
export interface PermissionOptions {
  /** What it allows, for owners and their permission plugins. */
  description?: string;
  /** Who has it when nothing says otherwise: `op` unless given. */
  default?: 'everyone' | 'op' | 'not-op' | 'nobody';
  /** Permissions that come with this one. */
  children?: readonly string[];
}

/** The class or interface under which a service is known. */
export interface ServiceClass<T extends JavaObject> {
  readonly className: string;
  readonly prototype: T;
}

/** Of several providers of one service, the highest is used. */
export type ServiceRank = 'lowest' | 'low' | 'normal' | 'high' | 'highest';

const permissionDefaults = { everyone: 'TRUE', op: 'OP', 'not-op': 'NOT_OP', nobody: 'FALSE' } as const;

export function addPermission<N extends string>(life: Lifetime, name: N, options: PermissionOptions = {}): N {
  life.assertRunning('add permissions');
  const { description = '', default: holders = 'op', children = [] } = options;
  if (!Object.hasOwn(permissionDefaults, holders)) {
    throw new PluginDefinitionError(
      `The default of ${name} must be one of ${Object.keys(permissionDefaults).join(', ')}.`,
    );
  }
  const manager = Bukkit.getPluginManager();
  // One that plugin.yml or the owner's permissions.yml declares stands.
  if (manager.getPermission(name)) return name;
  const granted = new Map(children.map((child) => [child, true]));
  const permission = new Permission(name, description, PermissionDefault.valueOf(permissionDefaults[holders]), granted);
  manager.addPermission(permission);
  ownClass('KeptPermissions').keep(life.plugin.getDescription(), permission);
  life.own(() => {
    // The owner's file may have taken the name since.
    if (manager.getPermission(name) !== permission) return;
    // Removing alone leaves it among the defaults, and with those who have it.
    permission.setDefault(PermissionDefault.FALSE);
    manager.removePermission(permission);
  });
  return name;
}

export function provideService<T extends JavaObject>(
  life: Lifetime,
  type: ServiceClass<T>,
  provider: T,
  rank: ServiceRank = 'normal',
): () => void {
  life.assertRunning('provide services');
  const services = Bukkit.getServicesManager();
  const priority = ServicePriority.valueOf(rank.replace(/^./, (first) => first.toUpperCase()));
  services.register(type as never, provider, life.plugin, priority);
  return life.own(() => services.unregister(type as never, provider));
}

export function addRecipe(life: Lifetime, recipe: Recipe & Keyed): () => void {
  life.assertRunning('add recipes');
  Bukkit.addRecipe(recipe);
  return life.own(() => void Bukkit.removeRecipe(recipe.getKey()));
}

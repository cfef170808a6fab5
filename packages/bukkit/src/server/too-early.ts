// Much of the API reads Minecraft's registries in static initializers. A Java class whose initializer has thrown can
// never be used again, so one such use in the bootstrap phase would crash the server later, far from its cause.
import { type MemberUse, setLinkage } from '@bbmc/general/internal';
import { Bukkit } from '#api';
import { PluginDefinitionError } from '../errors.js';

/** Their constants come from registries, though they are no registry's entries themselves. */
const holders =
  /\.(GameRules|DataComponentTypes|MaterialTags|EntityTags|DamageTypeTags|DamageEffect|Criteria|Registry)$/;
/** What an enum such as Material answers without a registry. */
const plainEnumMethods =
  /^(name|ordinal|toString|equals|hashCode|compareTo|getClass|getKey|key|values|valueOf|getMaterial|matchMaterial|isLegacy)$/;

/** Has uses of the API that the server is not ready for throw before they reach Java. */
export function holdBackRegistries(): { allowBuiltIn(): void } {
  let hasBuiltIn = false;
  setLinkage({
    firstUse(use) {
      if (!(readsAnyRegistry(use) || (!hasBuiltIn && readsBuiltIn(use))) || Bukkit.getServer() !== null) return;
      const type = use.className.replace(/.*\./, '').replaceAll('$', '.');
      const remedy = readsAnyRegistry(use)
        ? 'In a bootstrap, name things by their keys, such as EnchantmentKeys.SHARPNESS.'
        : 'In a bootstrap, use it inside a handler.';
      throw new PluginDefinitionError(
        `${use.member === '<init>' ? `new ${type}` : `${type}.${use.member}`} needs registries that the server has not ` +
          `loaded yet. ${remedy} If it is at the top level of a file, move it into the function of definePlugin.`,
      );
    },
  });
  return {
    allowBuiltIn() {
      hasBuiltIn = true;
    },
  };
}

function readsAnyRegistry({ className, supertypeNames, isStatic }: MemberUse): boolean {
  if (!isStatic || supertypeNames.has('java.lang.Enum')) return false;
  return (
    supertypeNames.has('org.bukkit.Keyed') || (/^(org\.bukkit|.*\.paper)\./.test(className) && holders.test(className))
  );
}

/** Those of items and blocks are there by the time of any handler. */
function readsBuiltIn({ className, supertypeNames, member, isField }: MemberUse): boolean {
  if (className === 'org.bukkit.inventory.ItemStack') return true;
  const isKeyedEnum = supertypeNames.has('java.lang.Enum') && supertypeNames.has('org.bukkit.Keyed');
  return isKeyedEnum && !isField && !plainEnumMethods.test(member);
}

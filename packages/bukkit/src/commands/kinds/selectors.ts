import { importClass, JavaException } from '@bbmc/general';
import { Bukkit, type CommandSender, Entity, Player } from '#api';
import { supports } from '../../server/flavour.js';
import { CommandArgument } from '../argument.js';
import { refusal, refuseInput } from '../refusal.js';
import { isVisible, onlinePlayer, visibleNames } from './online.js';

/** `selectEntities` skips the check that Minecraft's own commands make. */
const permission = 'minecraft.command.selector';

export const uuidForm = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Minecraft 1.12's API has no selectors. */
const hasSelectors = () => supports(Bukkit.getServer(), 'selectEntities');

function select(text: string, sender: CommandSender): Entity[] {
  if (uuidForm.test(text)) {
    const entity = Bukkit.getEntity(importClass('java.util.UUID').fromString(text));
    return entity ? [entity] : [];
  }
  if (!text.startsWith('@') || !hasSelectors()) return [onlinePlayer(text, sender)];
  if (!sender.hasPermission(permission)) throw refusal('no-selectors');
  try {
    return [...Bukkit.selectEntities(sender, text)];
  } catch (error) {
    const isWrong = error instanceof JavaException && error.className === 'java.lang.IllegalArgumentException';
    throw isWrong ? refuseInput('not-selector', text) : error;
  }
}

/** Only those that are sure to match somebody. */
function selectorsFor(sender: CommandSender, names: readonly string[], kind: 'players' | 'entities'): string[] {
  if (!hasSelectors() || !sender.hasPermission(permission)) return [];
  const self = sender instanceof (kind === 'players' ? Player : Entity) ? ['@s'] : [];
  if (names.length === 0) return self;
  return [
    ...['@a', ...self],
    ...(kind === 'entities' ? ['@e'] : []),
    ...(names.length === Bukkit.getOnlinePlayers().size() ? ['@p', '@r'] : []),
  ];
}

function selection<T extends Entity>(kind: 'players' | 'entities'): CommandArgument<T[]> {
  return new CommandArgument({
    span: 'selector',
    client: { kind },
    soundOffers: true,
    suggest(sender) {
      const names = visibleNames(sender);
      return [...names, ...selectorsFor(sender, names, kind)];
    },
    parse(text, sender) {
      const wanted = (entity: Entity) => (entity instanceof Player ? isVisible(sender, entity) : kind === 'entities');
      const found = select(text, sender).filter(wanted);
      if (found.length === 0) throw refuseInput('no-match', text);
      return found as T[];
    },
  });
}

export const playersArgument = (): CommandArgument<Player[]> => selection('players');
export const entitiesArgument = (): CommandArgument<Entity[]> => selection('entities');

import { readFileSync } from 'node:fs';
import { importClass } from '@bbmc/general';
import { Bukkit, type OfflinePlayer } from '#api';
import { supports } from '../../server/flavour.js';
import { CommandArgument } from '../argument.js';
import { refuseInput } from '../refusal.js';
import { visibleNames } from './online.js';
import { uuidForm } from './selectors.js';

const byId = (id: string) => Bukkit.getOfflinePlayer(importClass('java.util.UUID').fromString(id));

/** Spigot's API has only a look-up that may ask Mojang, and one that reads every player's file. */
function fromUserCache(name: string): OfflinePlayer | undefined {
  let id: string | undefined;
  try {
    const entries: { name: string; uuid: string }[] = JSON.parse(readFileSync('usercache.json', 'utf8'));
    id = entries.find((entry) => entry.name.toLowerCase() === name.toLowerCase())?.uuid;
  } catch {
    // The server writes the file when somebody has joined, and starts a damaged one anew.
  }
  return id && uuidForm.test(id) ? byId(id) : undefined;
}

function find(text: string): OfflinePlayer | null | undefined {
  if (uuidForm.test(text)) {
    const player = byId(text);
    return player.isOnline() || player.hasPlayedBefore() ? player : undefined;
  }
  const online = Bukkit.getPlayerExact(text);
  if (online) return online;
  const server = Bukkit.getServer();
  return supports(server, 'getOfflinePlayerIfCached') ? server.getOfflinePlayerIfCached(text) : fromUserCache(text);
}

export function offlinePlayerArgument(): CommandArgument<OfflinePlayer> {
  return new CommandArgument({
    span: 'text',
    spaced: true,
    soundOffers: true,
    suggest: visibleNames,
    parse(text) {
      const player = text !== '' && find(text);
      if (player) return player;
      throw refuseInput('unknown-player', text);
    },
  });
}

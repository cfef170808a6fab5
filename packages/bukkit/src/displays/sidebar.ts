import type { JavaObject } from '@bbmc/general';
import {
  Bukkit,
  type Component,
  DisplaySlot,
  Material,
  NumberFormat,
  type Objective,
  type Player,
  type Score,
  type Scoreboard,
  type Team,
} from '#api';
import { InvalidValueError } from '../errors.js';
import { asComponent, asLegacy, checkedText, isSameText, takesComponents } from '../items/shown-text.js';
import { supports } from '../server/flavour.js';
import { ownClass } from '../server/own-classes.js';
import type { Screens } from './stage.js';
import type { SidebarContent } from './types.js';

const maxLines = 15;

// Each line is a score whose name shows as nothing, and its text is the prefix of a team that has only that name. So a
// line changes in place, with one packet and no flicker, on every version of Minecraft.
const entryOf = (line: number) => `§${line.toString(16)}§r`;

interface Shown {
  readonly board: Scoreboard;
  readonly objective: Objective;
  readonly teams: Team[];
  readonly lines: (Component | string)[];
  title?: Component | string;
  removal?: JavaObject;
}

export class SidebarView {
  readonly #screens: Screens;
  readonly #player: Player;
  #shown: Shown | undefined;

  constructor(screens: Screens, player: Player) {
    this.#screens = screens;
    this.#player = player;
  }

  show(content: SidebarContent): void {
    if (!Array.isArray(content.lines) || content.lines.length > maxLines) {
      const given = Array.isArray(content.lines) ? `${content.lines.length} lines` : String(content.lines);
      throw new InvalidValueError(`A sidebar's lines must be an array of at most ${maxLines}, not ${given}.`);
    }
    const title = checkedText(content.title, "A sidebar's title");
    const lines = content.lines.map((line) => checkedText(line, 'A line of a sidebar'));

    this.#shown ??= newBoard();
    const shown = this.#shown;
    if (!isSameText(shown.title, title)) setTitle(shown, title);
    while (shown.lines.length > lines.length) {
      shown.board.resetScores(entryOf(shown.lines.length - 1));
      shown.lines.pop();
    }
    for (const [i, line] of lines.entries()) if (!isSameText(shown.lines[i], line)) setLine(shown, i, line);
    if (shown.removal) return;
    const main = Bukkit.getScoreboardManager().getMainScoreboard();
    shown.removal = ownClass('Displays').showSidebar(this.#screens, this.#player, shown.board, main);
  }

  hide(): void {
    if (this.#shown?.removal) this.#screens.remove(this.#shown.removal);
    this.#shown = undefined;
  }
}

function newBoard(): Shown {
  const name: string = ownClass('Displays').SIDEBAR;
  const board = Bukkit.getScoreboardManager().getNewScoreboard();
  board.registerNewTeam(name);
  const objective = board.registerNewObjective(name, 'dummy');
  objective.setDisplaySlot(DisplaySlot.SIDEBAR);
  if (supports(objective, 'numberFormat')) objective.numberFormat(NumberFormat.blank());
  return { board, objective, teams: [], lines: [] };
}

/** Minecraft 1.13 brought both this method and longer texts. */
const isBefore113 = () => !supports(Material.AIR, 'getKey');

function setTitle(shown: Shown, title: Component | string): void {
  if (takesComponents()) shown.objective.displayName(asComponent(title));
  else shown.objective.setDisplayName(asLegacy(title, isBefore113() ? 32 : 128));
  shown.title = title;
}

function setLine(shown: Shown, index: number, line: Component | string): void {
  let team = shown.teams[index];
  if (!team) {
    team = shown.board.registerNewTeam(`bbmc${index}`);
    team.addEntry(entryOf(index));
    shown.teams[index] = team;
  }
  if (takesComponents()) team.prefix(asComponent(line));
  else {
    const [prefix, suffix] = halves(asLegacy(line), isBefore113() ? 16 : 64);
    team.setPrefix(prefix);
    team.setSuffix(suffix);
  }
  if (index >= shown.lines.length) scoreOf(shown.objective, entryOf(index)).setScore(maxLines - index);
  shown.lines[index] = line;
}

function scoreOf(objective: Objective, entry: string): Score {
  try {
    return objective.getScore(entry);
  } catch {
    // On Java 9 and later, Glowstone throws once it has made a new score.
    return objective.getScore(entry);
  }
}

/** The second starts with the colour and styles that the first ends in. */
function halves(text: string, limit: number): [string, string] {
  const prefix = asLegacy(text, limit);
  if (prefix === text) return [text, ''];
  const codes = prefix.match(/§[\da-fk-or]/gi) ?? [];
  const lastColour = codes.findLastIndex((code) => !/[k-o]/i.test(code));
  return [prefix, asLegacy(codes.slice(Math.max(lastColour, 0)).join('') + text.slice(prefix.length), limit)];
}

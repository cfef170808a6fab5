import { Bukkit, type Player, PlayerJoinEvent, PlayerQuitEvent } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { listen } from '../events/listen.js';
import type { Lifetime } from '../plugin/lifetime.js';
import type { ScheduledWork, Scheduler } from '../scheduler/scheduler.js';
import { isFolia } from '../server/flavour.js';
import { BossBarView } from './boss-bar.js';
import { SidebarView } from './sidebar.js';
import { checkedContent, periodOf, type Screens, Stage } from './stage.js';
import type { BossBarContent, DrawDisplay, PlayerDisplay, RedrawOptions, SidebarContent } from './types.js';

/** One player's copy of a display. */
interface View<Content> {
  /** Sends what differs from the last content. It changes nothing if the content is wrong. */
  show(content: Content): void;
  hide(): void;
}

interface Kind<Content> {
  readonly member: string;
  readonly noun: string;
  readonly View: new (screens: Screens, player: Player) => View<Content>;
}

function displaysOf<Content extends object>({ member, noun, View }: Kind<Content>) {
  return (life: Lifetime, scheduler: Scheduler, draw: DrawDisplay<Content>, options?: RedrawOptions): PlayerDisplay => {
    const period = periodOf(member, draw, options);
    if (member === 'sidebar' && isFolia()) throw new PluginDefinitionError('Folia has no scoreboards, so no sidebars.');
    const stage = Stage.of(life, scheduler);
    const viewers = new Map<Player, { view: View<Content>; timer: ScheduledWork | undefined }>();

    const redraw = life.guard(`the drawing of ${noun.toLowerCase()}`, (player: Player) => {
      if (!viewers.has(player)) return;
      const content = draw(player);
      // The drawing may have removed the display, or the player.
      const view = viewers.get(player)?.view;
      if (content) view?.show(checkedContent(content, noun));
      else view?.hide();
    });
    const add = (player: Player) => {
      if (viewers.has(player)) return;
      const timer = stage.repeat(player, period, () => redraw(player));
      viewers.set(player, { view: new View(stage.screens, player), timer });
    };
    const drop = (player: Player) => {
      const viewer = viewers.get(player);
      viewers.delete(player);
      viewer?.timer?.cancel();
      stage.withPlayer(player, () => viewer?.view.hide());
    };
    const join = (player: Player) => {
      // A handler may have kicked them.
      if (!player.isOnline()) return;
      add(player);
      redraw(player);
    };

    const subscriptions = [
      listen(life, PlayerJoinEvent, (event) => join(event.getPlayer()), { priority: 'monitor' }),
      listen(life, PlayerQuitEvent, (event) => drop(event.getPlayer()), { priority: 'monitor' }),
    ];
    for (const player of Bukkit.getOnlinePlayers()) {
      add(player);
      // Not yet, as the function may use what the plugin declares further down.
      scheduler.after(0, () => redraw(player), { at: player });
    }
    return {
      refresh(player) {
        for (const each of player ? [player] : [...viewers.keys()]) stage.withPlayer(each, () => redraw(each));
      },
      remove() {
        for (const unsubscribe of subscriptions) unsubscribe();
        for (const player of [...viewers.keys()]) drop(player);
      },
    };
  };
}

export const addSidebar = displaysOf<SidebarContent>({ member: 'sidebar', noun: 'A sidebar', View: SidebarView });
export const addBossBar = displaysOf<BossBarContent>({ member: 'bossBar', noun: 'A boss bar', View: BossBarView });

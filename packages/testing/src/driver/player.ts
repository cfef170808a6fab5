import type { ServerProcess, WaitOptions } from './process.js';
import { type ClickKind, rawSlot, type Slot } from './slots.js';
import type { Pattern, Transcript } from './transcript.js';
import type {
  ActionResult,
  BossBarView,
  ClickResult,
  DamageCauseName,
  GameModeName,
  ItemView,
  MaterialName,
  MenuView,
  PlayerStatus,
  PluginMessageView,
  SidebarView,
  TitleView,
} from './views.js';

/** Another player, an entity's UUID, or a selector that finds one entity. */
type Target = TestPlayer | string;

/** The options of `interact`. */
export interface InteractOptions {
  /** The default is `right`. On an entity, the left button attacks. */
  readonly button?: 'left' | 'right';
}

/** A player on a test's server. Each action is over, with its handlers, when its promise resolves. */
export class TestPlayer {
  /** The name under which the player joined. */
  readonly name: string;
  readonly #server: ServerProcess;
  readonly #inbox: Transcript;

  constructor(server: ServerProcess, name: string) {
    this.name = name;
    this.#server = server;
    this.#inbox = server.inbox(name);
  }

  /** All that the player has read so far, as plain text: messages, chat, and who joined or left. */
  get messages(): readonly string[] {
    return this.#inbox.lines;
  }

  /** Each title that the player has been shown so far, with its subtitle. */
  get titles(): readonly TitleView[] {
    return this.#server.shown(this.name, 'title') as TitleView[];
  }

  /** Each text that has been in the action bar so far. */
  get actionBars(): readonly string[] {
    return this.#server.shown(this.name, 'action bar') as string[];
  }

  /** The key of each sound that the player has heard so far, such as `entity.player.levelup`. */
  get sounds(): readonly string[] {
    return this.#server.shown(this.name, 'sound') as string[];
  }

  /** Each plugin message so far, on the channels that the player has been told to `listen` to. */
  get pluginMessages(): readonly PluginMessageView[] {
    const all = this.#server.shown(this.name, 'plugin message') as { channel: string; hex: string }[];
    return all.map(({ channel, hex }) => ({ channel, data: Buffer.from(hex, 'hex') }));
  }

  /** The hotbar is 0 to 8, the rest 9 to 35, armour 36 to 39 from the feet up, and the off hand 40. */
  inventory(): Promise<(ItemView | null)[]> {
    return this.#show('inventory');
  }

  /** The open container, or `null` if there is none. */
  menu(): Promise<MenuView | null> {
    return this.#show('menu');
  }

  /** The item on the cursor, or `null` if there is none. */
  cursor(): Promise<ItemView | null> {
    return this.#show('cursor');
  }

  /** The sidebar that the player sees, or `null` if there is none. */
  sidebar(): Promise<SidebarView | null> {
    return this.#show('sidebar');
  }

  /** The boss bars that the player sees. */
  bossBars(): Promise<BossBarView[]> {
    return this.#show('bossbars');
  }

  /** The player's health, food, game mode and location. */
  status(): Promise<PlayerStatus> {
    return this.#show('status');
  }

  /** Gives the oldest matching message that this method has not yet given, and waits for one if need be. */
  nextMessage(pattern: Pattern, options?: WaitOptions): Promise<string> {
    return this.#server.next(this.#inbox, pattern, `${this.name} has no message`, options);
  }

  /** Runs a command, with or without its slash, and gives the messages that the player got meanwhile. */
  run(command: string): Promise<string[]> {
    return this.#inbox.during(() => this.#act('run', command));
  }

  /** What Tab offers after the start of a command. */
  async complete(text: string): Promise<string[]> {
    return (await this.#act('complete', `/${text.replace(/^\//, '')}`)).completions ?? [];
  }

  /** Says something. `text` in the result is the line as the console shows it, unless it was cancelled. */
  async chat(text: string): Promise<{ cancelled: boolean; text: string | null }> {
    const outcome = await this.#act('chat', text);
    return { cancelled: outcome.cancelled === true, text: outcome.text ?? null };
  }

  /** Puts an item in the main hand. */
  async hold(material: MaterialName, amount = 1): Promise<void> {
    await this.#act('hold', material, amount);
  }

  /** Tries to break a block. `block` in the result is what is there afterwards. */
  async breakBlock(x: number, y: number, z: number): Promise<{ cancelled: boolean; block: MaterialName }> {
    const { cancelled, block } = await this.#act('break', x, y, z);
    return { cancelled: cancelled === true, block: block as MaterialName };
  }

  /** Tries to place the block that is in the main hand. `block` in the result is what is there afterwards. */
  async placeBlock(x: number, y: number, z: number): Promise<{ cancelled: boolean; block: MaterialName }> {
    const { cancelled, block } = await this.#act('place', x, y, z);
    return { cancelled: cancelled === true, block: block as MaterialName };
  }

  /** Adds to the inventory, with no event. What does not fit is not given. */
  async give(material: MaterialName, amount = 1): Promise<void> {
    await this.#act('give', material, amount);
  }

  /** Drops one of what is in the main hand. */
  drop(): Promise<ActionResult> {
    return this.#try('drop');
  }

  /**
   * Clicks in the open menu, or with none open in the player's own window. Unless a plugin cancels it, the click moves
   * items as in the game. `'outside'` is beside the window.
   */
  async click(slot: Slot, kind: ClickKind = 'LEFT'): Promise<ClickResult> {
    const [raw] = slot === 'outside' ? [slot] : await this.#rawSlots([slot]);
    const { cancelled, action } = await this.#act('click', raw as number | string, kind);
    return { cancelled: cancelled === true, action: action as ClickResult['action'] };
  }

  /** Spreads what is on the cursor over slots: evenly with the left button, and one each with the right. */
  async drag(slots: readonly Slot[], button: 'left' | 'right' = 'left'): Promise<ActionResult> {
    return this.#try('drag', button, ...(await this.#rawSlots(slots)));
  }

  /** In creative mode, conjures an item into a slot of the inventory, or with `'AIR'` destroys what is there. */
  async setCreativeSlot(slot: number, material: MaterialName, amount = 1): Promise<ActionResult> {
    return this.#try('creative', rawSlot({ inventory: slot }, null), material, amount);
  }

  /** Closes the open container, as the Escape key does. */
  async closeMenu(): Promise<void> {
    await this.#act('close');
  }

  /** Clicks the air, a block at `[x, y, z]` or an entity, with what is in the main hand. */
  interact(
    target: 'air' | readonly [number, number, number] | Target = 'air',
    { button = 'right' }: InteractOptions = {},
  ): Promise<ActionResult> {
    if (target === 'air') return this.#try('interact', button);
    if (typeof target !== 'string' && !(target instanceof TestPlayer)) return this.#try('interact', button, ...target);
    return button === 'left' ? this.attack(target) : this.#try('touch', named(target));
  }

  /** Walks to a place in one step. */
  move(x: number, y: number, z: number): Promise<ActionResult> {
    return this.#try('move', x, y, z);
  }

  /** Hits for the damage that is given, whatever is in the hand. */
  attack(target: Target, damage = 1): Promise<ActionResult> {
    return this.#try('attack', named(target), damage);
  }

  /** Is hurt, and dies if no health is left. */
  damage(amount: number, cause: DamageCauseName = 'CUSTOM'): Promise<ActionResult> {
    return this.#try('damage', amount, cause);
  }

  /** As by `/kill`. The player stays dead until `respawn`. */
  die(): Promise<ActionResult> {
    return this.#try('kill');
  }

  /** Comes back to life after dying. */
  async respawn(): Promise<void> {
    await this.#act('respawn');
  }

  /** Changes the game mode, unless a plugin cancels that. */
  setGameMode(mode: GameModeName): Promise<ActionResult> {
    return this.#try('gamemode', mode);
  }

  /** Picks another language, such as `de_de`. */
  async setLocale(locale: string): Promise<void> {
    await this.#act('locale', locale);
  }

  /** Asks for the plugin messages of a channel until the player leaves, as a mod does, or a proxy for `BungeeCord`. */
  async listen(channel: string): Promise<void> {
    await this.#act('listen', channel);
  }

  /** Makes the player an operator, or no longer one. */
  async setOp(op: boolean): Promise<void> {
    await this.#act(op ? 'op' : 'deop');
  }

  /** Gives a permission until the player leaves. */
  async grant(permission: string): Promise<void> {
    await this.#act('grant', permission);
  }

  /** Leaves the server. */
  async quit(): Promise<void> {
    await this.#act('quit');
  }

  async #rawSlots(slots: readonly Slot[]): Promise<number[]> {
    const menu = slots.every((slot) => typeof slot === 'number') ? null : await this.menu();
    return slots.map((slot) => rawSlot(slot, menu));
  }

  async #show<View>(what: string): Promise<View> {
    return (await this.#act('show', what)).view as View;
  }

  async #try(action: string, ...args: (string | number)[]): Promise<ActionResult> {
    return { cancelled: (await this.#act(action, ...args)).cancelled === true };
  }

  #act(action: string, ...args: (string | number)[]) {
    return this.#server.send(['sim', action, `"${this.name}"`, ...args].join(' '));
  }
}

function named(target: Target): string {
  return `"${typeof target === 'string' ? target.replaceAll('"', '') : target.name}"`;
}

// Players grow hungry with time, even while they stand still. Written with BlackboxMC's conventions.
import { Bukkit, BukkitRunnable, GameMode, type Player, PlayerJoinEvent, PlayerQuitEvent, Plugin } from '@bbmc/bukkit';
import { type JavaObject, MemoryMap, type SharedJNIEnv } from '@bbmc/general';

const ticksPerPoint = 20 * 60;
/** Hunger alone never stops a player from sprinting. */
const floor = 7;

const players = new MemoryMap<Player>();
const timers = new Map<Player, { address: number; thread: BukkitRunnable }>();

function startTimer(env: SharedJNIEnv, player: Player) {
  const plugin = Plugin.fromRaw(env, Bukkit.getPluginManager().getPlugin('hunger'));
  const address = players.add(player);
  const thread = BukkitRunnable.fromExtendable(env, plugin, address, 'hunger', 'HungerThread');
  thread.runTaskTimer(plugin, ticksPerPoint, ticksPerPoint);
  timers.set(player, { address, thread });
}

export function __on__PlayerJoinEvent(env: SharedJNIEnv, obj: JavaObject) {
  startTimer(env, PlayerJoinEvent.fromRaw(env, obj).getPlayer());
}

export function __on__PlayerQuitEvent(env: SharedJNIEnv, obj: JavaObject) {
  const player = PlayerQuitEvent.fromRaw(env, obj).getPlayer();
  const timer = timers.get(player);
  if (!timer) return;
  timer.thread.cancel();
  players.delete(timer.address);
  timers.delete(player);
}

export function __extends__BukkitRunnable__HungerThread__run(_env: SharedJNIEnv, address: number) {
  const player = players.get(address);
  if (player.getGameMode() === GameMode.SURVIVAL && player.getFoodLevel() > floor) {
    player.setFoodLevel(player.getFoodLevel() - 1);
  }
}

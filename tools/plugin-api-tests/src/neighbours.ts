import * as api from '@bbmc/bukkit';
import { Bukkit, BukkitRunnable, defineEvent, Player, type PluginContext, Prompt } from '@bbmc/bukkit';
import { implement, importClass, type JavaClass, SharedJNIEnv } from '@bbmc/general';
import { implementations } from './implementations.js';
import { failureOf, scenarios } from './scenarios.js';

// The test adds an `__extends__TYPE__Exported__METHOD` export for each method of `implementations`.

const env = new SharedJNIEnv();
const InviteEvent = defineEvent('fixture.party.InviteEvent', { host: Player, seats: 'int' }, { cancellable: true });

type Methods = Record<string, unknown>;

function callEach(steve: Player, make: (type: JavaClass, methods: Methods) => unknown) {
  const Caller = importClass('fixture.bank.Caller');
  return Object.fromEntries(
    Object.entries(implementations).map(([name, methods]) => {
      const type = name === 'PluginLoader' ? api.BukkitPluginLoader : Reflect.get(api, name);
      steve.setLevel(0);
      return [name, Caller.call(name, make(type, methods), steve)];
    }),
  );
}

const addresses: unknown[] = [];
export function __extends__BukkitRunnable__Counter__run(
  given: SharedJNIEnv,
  address: number,
  plugin: api.Plugin,
  objs: unknown[],
) {
  addresses.push([given === env, address, plugin.getName(), objs]);
}
export function __extends__Prompt__Partial__getPromptText() {}
export function __extends__BukkitRunnable__Typo__runn() {}

const extend = ({ java }: PluginContext, type: JavaClass, name: string, address = 0, library = 'party') =>
  type.fromExtendable(env, java, address, library, name);

export default scenarios({
  subclassed: (_, steve) =>
    callEach(steve, (type, methods) => {
      class Subclass extends type {}
      Object.assign(Subclass.prototype, methods);
      return new Subclass();
    }),
  implemented: (_, steve) => callEach(steve, (type, methods) => implement(type, methods)),
  exported: (plugin, steve) => callEach(steve, (type) => extend(plugin, type, 'Exported')),

  async addresses(plugin) {
    for (const address of [7, 8]) extend(plugin, BukkitRunnable, 'Counter', address).runTask(plugin.java);
    await plugin.delay(2);
    return addresses;
  },

  mistakes: (plugin) => [
    failureOf(() => extend(plugin, Prompt, 'Partial')),
    failureOf(() => extend(plugin, BukkitRunnable, 'Typo')),
    failureOf(() => extend(plugin, BukkitRunnable, 'Countr')),
    failureOf(() => extend(plugin, BukkitRunnable, 'Counter', 0, 'other')),
  ],

  services({ service, provide }) {
    const Economy = importClass('fixture.bank.Bank$Economy');
    const bank = importClass('fixture.bank.Bank').fromRaw(env, Bukkit.getPluginManager().getPlugin('bank'));
    const theirs = Economy.fromRaw(env, service(Economy)).balance('Steve');
    const withdraw = provide(Economy, implement(Economy, { balance: () => 100 }), 'high');
    const ours = bank.balanceOf('Steve');
    withdraw();
    return [theirs, ours, bank.balanceOf('Steve'), service(Player) ?? 'none'];
  },

  invite({ emit }, steve) {
    const event = emit(InviteEvent.create({ host: steve, seats: 10 }));
    return [event.getSeats(), event.isCancelled()];
  },
});

// Its text is all strings, so that it also runs on a server without Adventure.
import {
  arg,
  Bukkit,
  CommandError,
  definePlugin,
  ItemStack,
  Material,
  type MenuButton,
  type Player,
} from '@bbmc/bukkit';

export default definePlugin((plugin) => {
  const state = { presses: 0, length: 40, broken: false, lines: ['one', '', 'one'], progress: 0.5, hidden: false };
  let release = () => {};
  const button = (name: string, click: MenuButton['click']): MenuButton => ({ icon: { type: 'emerald', name }, click });

  const confirm = plugin.menu(
    (player: Player, question: string) => ({
      title: question,
      buttons: { 0: button('back', () => shop.open(player)) },
      closed: () => player.sendMessage('confirm closed'),
    }),
    { every: false },
  );

  const shop = plugin.menu((player) => {
    if (state.broken) throw new Error('planned: the drawing');
    return {
      title: (page, pages) => `Shop ${page}/${pages}`,
      rows: 3,
      buttons: [
        button(`pressed ${state.presses}`, ({ type }) => player.sendMessage(`press ${++state.presses} ${type}`)),
        button('close', ({ close }) => close()),
        button('close through Bukkit', () => player.closeInventory()),
        button('confirm', () => confirm.open(player, 'Sure?')),
        button('refuse', () => {
          throw new CommandError('Not for you.');
        }),
        button('throw', () => {
          throw new Error('planned: the button');
        }),
        button('wait', async () => {
          await new Promise<void>((resolve) => (release = resolve));
          state.presses += 100;
        }),
        state.hidden &&
          button('loop', () => {
            state.presses++;
            for (;;);
          }),
        state.hidden && button('exit', () => process.exit(1)),
      ],
      // Plain diamonds stack with a player's own, which a shift-click or a double click looks for.
      list: Array.from({ length: state.length }, (_, i) => ({ icon: new ItemStack(Material.DIAMOND, i + 1) })),
    };
  });

  const sidebar = plugin.sidebar((player) => ({ title: `For ${player.getName()}`, lines: state.lines }));
  const bar = plugin.bossBar(
    (player) => player.getName() !== 'Alex' && { title: 'Raid', progress: state.progress, color: 'red', segments: 10 },
    { every: false },
  );

  const actions = {
    refresh: () => [shop, sidebar, bar].map((each) => each.refresh()),
    close: () => shop.close(),
    remove: () => [sidebar, bar].map((each) => each.remove()),
    release: () => release(),
    exit: () => process.exit(1),
    disable: () => Bukkit.getPluginManager().disablePlugin(plugin.java),
  };
  plugin.command('shop', { playerOnly: true }, ({ sender }) => shop.open(sender));
  plugin.command('state', { args: { json: arg.rest() } }, (_, { json }) => Object.assign(state, JSON.parse(json)));
  plugin.command('act', { args: { name: arg.choice(...Object.keys(actions)) } }, (_, { name }) => {
    actions[name as keyof typeof actions]();
  });
  // A hook that draws again must not bring anything back.
  plugin.onDisable(() => {
    actions.refresh();
    for (const player of Bukkit.getOnlinePlayers()) shop.open(player);
  });
});

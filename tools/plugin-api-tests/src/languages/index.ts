import { arg, Bukkit, type Component, MiniMessage, message, PlainTextComponentSerializer } from '@bbmc/bukkit';
import { scenarios } from '../scenarios.js';

const markup = (component: Component) => MiniMessage.miniMessage().serialize(component);
const plain = (component: Component) => PlainTextComponentSerializer.plainText().serialize(component);

export default scenarios(
  {
    codes: () => ({
      inValue: markup(message`Hi ${'§6[VIP] §x§f§f§0§0§0§0§lAl§'}`),
      inTemplate: markup(message`§6§lHi ${'Al'}§r.`),
      ...Object.fromEntries(
        [
          '§6Welcome <player>',
          '§l§6a§lb§cc',
          '§x§f§f§8§8§0§0a',
          '<gray>a §6b <red>c</red> d§r e',
          "§6a <click:run_command:'/x'>b §cc</click> d",
          "<hover:show_text:'§ca <player>'>b\\",
          '&6a',
        ].map((each) => [each.replaceAll('§', '$'), markup(message.format(each, { player: 'Al' }))]),
      ),
      ampersands: markup(message.format('&6R&&D &#ff8800<player>', { player: '&cAl' }, { ampersands: true })),
    }),

    clicks() {
      const values = ['Al', "'><red>x", '\\', '<player>', '"', 'a:b', "\\'"];
      const forms = [
        "<click:run_command:'/tpa <player>'>go",
        '<click:run_command:"/tpa <PLAYER>">go',
        '<click:run_command:/tpa <player>>go',
        "<hover:show_text:'It's me'><click:run_command:'/tpa <player>'>go",
        "I <3 it's <click:suggest_command:'/tpa <player>'>go",
      ];
      const clickIn = (component: Component): string | undefined =>
        component.clickEvent()?.value() ?? [...component.children()].map(clickIn).find(Boolean);
      const made = forms.map((form) => values.map((player) => message.format(form, { player })));
      return {
        values,
        commands: made.map((row) => row.map(clickIn)),
        shown: [...new Set(made.flat().map(plain))],
        twoLines: clickIn(message`<click:run_command:'/say ${'a\nb'}'>go`),
      };
    },

    values(_, steve) {
      const red = message`<red>Al`;
      const all = [
        steve,
        Bukkit.getOfflinePlayer(steve.getUniqueId()),
        steve.getWorld(),
        steve.getLocation(),
        red,
        [steve, red],
      ];
      return {
        text: all.map((value) => markup(message`${value}`)),
        click: all.map((value) => message`<click:run_command:'${value}'>x`.clickEvent()?.value()),
      };
    },
  },
  (plugin) => {
    const messages = plugin.messages({
      greeting: '<green>Hello <player>',
      poor: 'You lack <amount> coins.',
      bye: 'Bye',
    });
    plugin.command('greet', ({ sender }) => {
      messages.send(sender, 'greeting', { player: sender });
      messages.send(sender, 'bye');
    });
    plugin.command('forms', ({ sender }) => {
      const values = { player: '<b>' };
      const legacy = messages.legacy(sender, 'greeting', values).replaceAll('§', '$');
      sender.sendMessage(`${markup(messages.get(sender, 'greeting', values))} | ${legacy}`);
    });
    plugin.command(
      'buy',
      { args: { item: arg.material(), amount: arg.integer({ min: 1 }) } },
      async (_, { amount }) => {
        throw messages.error('poor', { amount });
      },
    );
    plugin.command('reread', () => messages.reload());
  },
);

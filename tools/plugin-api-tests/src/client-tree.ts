// No simulated server has Paper's dispatcher, so this plugin builds a tree from the package's source, and has Brigadier
// parse lines against it as a client does.
import { implement, importClass } from '@bbmc/general';
import { textArguments as arg } from '../../../packages/bukkit/src/commands/argument.js';
import { nodeOf } from '../../../packages/bukkit/src/commands/brigadier/nodes.js';
import { outlineOf } from '../../../packages/bukkit/src/commands/brigadier/outline.js';
import { spellings } from '../../../packages/bukkit/src/commands/spans.js';
import { createNode, handleFor } from '../../../packages/bukkit/src/commands/tree.js';
import { scenarios } from './scenarios.js';

const nothing = () => {};

function client() {
  const mail = createNode('mail');
  const { subcommand } = handleFor(mail, nothing, nothing);
  const args = { subject: arg.text(), days: arg.integer({ min: 1, max: 9 }), fee: arg.number({ min: 0 }).optional() };
  subcommand('send', { args }, nothing);
  subcommand('read', { args: { id: arg.integer() } }, nothing);
  subcommand('purge', { permission: 'mail.admin', args: {} }, nothing);
  const dispatcher = new (importClass('com.mojang.brigadier.CommandDispatcher'))();
  const parts = {
    command: implement('com.mojang.brigadier.Command', () => 1),
    suggestions: implement('com.mojang.brigadier.suggestion.SuggestionProvider', () => null),
    requirement: () => implement('java.util.function.Predicate', () => false),
  };
  dispatcher.getRoot().addChild(nodeOf(outlineOf(mail, 'mail'), parts) as never);
  return dispatcher;
}

export default scenarios({
  clientTree(_, steve) {
    const dispatcher = client();
    const verdict = (line: string) => {
      const parsed = dispatcher.parse(`mail ${line}`, steve);
      if (parsed.getReader().canRead())
        return [...parsed.getExceptions().values()][0]?.getRawMessage().getString() ?? 'red';
      return parsed.getContext().getCommand() ? 'ok' : 'unfinished';
    };
    const lines = ['send hi', 'send hi 9', 'send hi 10', 'send hi 1 -.5', 'send "hi', 'read 9007199254740991', 'purge'];
    const values = ['Old Town', 'Café', '.Bed', 'a"b', "'tis", 'a\\', 'a:b', ''];
    return {
      usage: [...dispatcher.getAllUsage(dispatcher.getRoot(), steve, true)],
      verdicts: lines.map(verdict),
      offers: values.map((value) => verdict(`send ${spellings('text', value, true)[0]} 1`)),
    };
  },
});

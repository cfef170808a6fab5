// Paper puts each command of the command map into Minecraft's dispatcher as a node that takes any line, and sends
// clients that node's `clientNode` in its place, if it has one. The typed tree goes there. So one parser decides on
// every server, and the tree needs no lifecycle event: Paper carries such nodes over a reload of data packs.
import { importClass, type JavaObject, SharedJNIEnv } from '@bbmc/general';
import { ownClass } from '../../server/own-classes.js';
import type { CommandNode } from '../tree.js';
import { nodeOf } from './nodes.js';
import { outlineOf } from './outline.js';

const paper = (name: string) => importClass(`io.papermc.paper.command.brigadier.${name}`);

/** Gives its tree to each of these labels that the command still has. */
export function showTree(definition: CommandNode, command: JavaObject, labels: readonly string[]): void {
  const root = paper('PaperCommands').INSTANCE.getDispatcherInternal().getRoot();
  const LateSuggestions = ownClass('LateSuggestions');
  const requirement = (permission: string) => new (ownClass('ShownWith'))(permission);
  for (const label of labels) {
    const mirrored = root.getChild(label);
    if (!(mirrored instanceof paper('bukkit.BukkitCommandNode')) || mirrored.getBukkitCommand() !== command) continue;
    // Plugins see a mirror of the dispatcher, which itself holds a copy of each node.
    const node = mirrored.unwrappedCached;
    const line = node.getChild('args');
    let suggestions = line.getCustomSuggestions();
    if (!(suggestions instanceof LateSuggestions)) {
      suggestions = new LateSuggestions(command, label, suggestions);
      // Replacing the child would disturb a thread that is copying the tree for a client.
      const type = 'Lcom/mojang/brigadier/suggestion/SuggestionProvider;';
      new SharedJNIEnv().setField(line, 'customSuggestions', type, suggestions);
    }
    const parts = { command: node.getCommand(), suggestions, requirement };
    node.clientNode = nodeOf(outlineOf(definition, label), parts, node.getRequirement());
  }
}

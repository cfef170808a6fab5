/** The source of a plugin with a handler and a command, which says so once it has registered them. */
export function smallPlugin(name: string): string {
  return `import { BlockBreakEvent, definePlugin } from '@bbmc/bukkit';

export default definePlugin((plugin) => {
  plugin.on(BlockBreakEvent, (event: BlockBreakEvent) => event.setCancelled(true));
  plugin.command('${name}', ({ sender }) => sender.sendMessage('Hello'));
  console.log('${name} is running');
});
`;
}

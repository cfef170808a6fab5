import { BlockBreakEvent, Bukkit, definePlugin, Material } from '@bbmc/bukkit';
import { JavaInterruptedException, JavaThread } from '@bbmc/java/lang';
import bcrypt from 'bcrypt';

const auditMillis = 10 * 60_000;

export default definePlugin((plugin) => {
  let hash: string | undefined;
  const keys = new Map<string, string>();
  const attempts = { allowed: 0, refused: 0 };

  plugin.command('padlock', { permission: 'padlock.admin' }, async ({ sender, args }) => {
    hash = await bcrypt.hash(args.join(' '), 10);
    sender.sendMessage('The world is locked.');
  });

  plugin.command('key', { playerOnly: true }, ({ sender, args }) => {
    keys.set(sender.getName(), args.join(' '));
    sender.sendMessage('You hold a key.');
  });

  plugin.on(BlockBreakEvent, async (event) => {
    if (hash === undefined) return;
    // The server does not wait for the answer, so the block stays until it comes.
    event.setCancelled(true);
    const [player, block] = [event.getPlayer(), event.getBlock()];
    const fits = await bcrypt.compare(keys.get(player.getName()) ?? '', hash);
    if (fits) block.setType(Material.AIR);
    attempts[fits ? 'allowed' : 'refused']++;
    player.sendMessage(fits ? 'Your key fits.' : 'Your key does not fit.');
  });

  // A task as a Java plugin would write it. While it sleeps, the rest of the plugin goes on.
  let auditor: JavaThread | undefined;
  function audit() {
    auditor = JavaThread.currentThread();
    console.log('The audit has begun');
    while (!plugin.signal.aborted) {
      try {
        JavaThread.sleep(auditMillis);
      } catch (error) {
        if (!(error instanceof JavaInterruptedException)) throw error;
      }
      console.log(`Audit: ${attempts.allowed} allowed, ${attempts.refused} refused`);
    }
    auditor = undefined;
  }
  // Glowstone has one thread for all such tasks, and needs it to end each tick.
  if (Bukkit.getName() === 'Glowstone') new JavaThread(audit).start();
  else Bukkit.getScheduler().runTaskAsynchronously(plugin.java, audit);
  plugin.command('audit', { permission: 'padlock.admin' }, () => auditor?.interrupt());
  plugin.onDisable(() => auditor?.interrupt());
});

import { join } from 'node:path';
import { definePlugin, message, PlayerJoinEvent } from '@bbmc/bukkit';
import Database from 'better-sqlite3';

interface Visitor {
  name: string;
  visits: number;
}

export default definePlugin((plugin) => {
  const database = new Database(join(plugin.dataFolder, 'visits.db'));
  plugin.onDisable(() => database.close());
  // Queries run on the server thread, and with this journal a write does not wait for the disk.
  database.exec(`
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = NORMAL;
    CREATE TABLE IF NOT EXISTS visitors (id TEXT PRIMARY KEY, name TEXT NOT NULL, visits INTEGER NOT NULL);`);
  const record = database.prepare<[id: string, name: string], Visitor>(`
    INSERT INTO visitors VALUES (?, ?, 1)
    ON CONFLICT (id) DO UPDATE SET name = excluded.name, visits = visits + 1
    RETURNING name, visits`);
  const regulars = database.prepare<[], Visitor>(
    'SELECT name, visits FROM visitors ORDER BY visits DESC, name LIMIT 10',
  );

  plugin.on(PlayerJoinEvent, (event) => {
    const player = event.getPlayer();
    const visitor = record.get(player.getUniqueId().toString(), player.getName());
    if (visitor) player.sendMessage(message`<gray>This is your visit number ${visitor.visits}.`);
  });

  plugin.command('regulars', { description: 'Lists who comes most often' }, ({ sender }) => {
    for (const { name, visits } of regulars.all()) sender.sendMessage(message`${name}: ${visits}`);
  });
});

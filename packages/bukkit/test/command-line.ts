import { vi } from 'vitest';
import { completeCommand } from '../src/commands/complete.js';
import { cooldownsOf } from '../src/commands/cooldown.js';
import { runCommand } from '../src/commands/run.js';
import { createNode, handleFor } from '../src/commands/tree.js';

/** A command with no server, and one sender who types it. */
export function command(name, options?, handler?, { permissions = [] as string[], player = true } = {}) {
  const node = createNode(name, options, handler);
  const replies: string[] = [];
  const sender: any = {
    sendMessage: (text) => replies.push(text),
    hasPermission: (p) => permissions.includes(p),
    getName: () => 'Steve',
    getUniqueId: () => 'id',
  };
  const waits: any = new Map();
  const setting = { isPlayer: () => player, report: vi.fn(), phrasebook: {}, cooldown: cooldownsOf(() => waits) };
  const completion = (line, clientsCheck = false) =>
    completeCommand(node, sender, name, line.split(' '), { ...setting, clientsCheck });
  return {
    ...handleFor(node, vi.fn(), vi.fn()),
    node,
    report: setting.report,
    async run(line) {
      await runCommand(node, sender, name, line ? line.split(' ') : [], setting);
      return replies.splice(0);
    },
    completion,
    complete: (line) => completion(line).now,
  };
}

export const echo = ({ sender }, values) => sender.sendMessage(JSON.stringify(values));

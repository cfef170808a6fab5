import { checkMachine } from '../doctor/machine.js';
import { checkServerFolder, looksLikeServer } from '../doctor/server-folder.js';
import { paint } from '../frame/colour.js';
import { defineCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';

const colours = { ok: 'green', warning: 'yellow', problem: 'red' } as const;
const width = 9;

export default defineCommand({
  usage: 'bbmc doctor [SERVER_FOLDER]',
  about: `Checks Node, Java and bbmc's native binary, and says what to fix. It changes nothing.
It also checks a server's folder, if you name one or are in one.`,
  examples: ['bbmc doctor', 'bbmc doctor ~/minecraft'],
  async run({ positionals }) {
    if (positionals.length > 1) throw new UsageError('bbmc doctor takes one server folder at a time.');
    const folder = positionals[0] ?? (looksLikeServer('.') ? '.' : undefined);
    const findings = [...(await checkMachine()), ...(folder === undefined ? [] : await checkServerFolder(folder))];
    for (const { level, text } of findings) {
      console.log(paint(colours[level], level.padEnd(width)) + text.replaceAll('\n', `\n${' '.repeat(width)}`));
    }
    const problems = findings.filter(({ level }) => level === 'problem').length;
    console.log(problems === 0 ? '\nNo problems.' : `\n${problems} ${problems === 1 ? 'problem' : 'problems'} to fix.`);
    return problems === 0 ? 0 : 1;
  },
});

import type { CommandTable } from './frame/command.js';

/** Every command, in the order of the help. Each loads only when it is used. */
export const commandTable: CommandTable = {
  doctor: { summary: 'Check this machine and say what to fix', load: () => import('./commands/doctor.js') },
};

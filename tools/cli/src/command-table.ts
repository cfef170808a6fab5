import type { CommandTable } from './frame/command.js';

/** Every command, in the order of the help. Each loads only when it is used. */
export const commandTable: CommandTable = {
  create: { summary: 'Make a new plugin project', load: () => import('./commands/create.js') },
  dev: { summary: 'Run plugins on a server, and reload them on save', load: () => import('./commands/dev.js') },
  build: { summary: 'Build a plugin into a jar', load: () => import('./commands/build.js') },
  types: { summary: 'Write TypeScript types for a jar or a library', load: () => import('./commands/types.js') },
  docs: { summary: "Show the API's Javadoc on hover in this project", load: () => import('./commands/docs.js') },
  'drop-in': {
    summary: 'Write bbmc.jar, for the plugins folder of a server',
    load: () => import('./commands/drop-in.js'),
  },
  run: { summary: "Start a server's jar with bbmc plugins", load: () => import('./commands/run.js') },
  launcher: { summary: 'Write a jar that starts a server with bbmc', load: () => import('./commands/launcher.js') },
  java: { summary: 'Run a Java program with native methods in TypeScript', load: () => import('./commands/java.js') },
  natives: { summary: "Write stubs for a class's native methods", load: () => import('./commands/natives.js') },
  doctor: { summary: 'Check this machine and say what to fix', load: () => import('./commands/doctor.js') },
};

// Every generated module imports this. It touches no JVM.
import { lazyClass } from '@bbmc/general';
import { explainFromIndex } from '@bbmc/java/internal';
import './server/type-arguments.js';

export { lazyClasses } from '@bbmc/general/internal';
export { lazyClass };

function serverName(): string {
  try {
    const server = lazyClass('org.bukkit.Bukkit').getServer();
    return `this server (${server.getName()} ${server.getBukkitVersion()})`;
  } catch {
    return 'this JVM, where no server is running';
  }
}

let explaining = false;

explainFromIndex(new URL('../generated/members.json', import.meta.url), (name, { since, removed, only }) => {
  // With no server, asking for its name comes back here for the class Bukkit.
  if (explaining) return `${name} is missing.`;
  explaining = true;
  const server = serverName();
  explaining = false;
  const reasons = [
    since && `It was added in ${since}.`,
    removed && `It was removed in ${removed}.`,
    only && `Only ${only} has it.`,
  ];
  return [`${name} is not available on ${server}.`, ...reasons.filter(Boolean)].join(' ');
});

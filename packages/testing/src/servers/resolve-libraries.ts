// What a simulated server runs for a plugin's `libraries`, which are its input. `Libraries.java` reads the output.
import { readFileSync } from 'node:fs';
import { resolveClasspath } from '@bbmc/maven';
import { BbmcError } from '@bbmc/native';

const say = (kind: 'jar' | 'log' | 'problem', text: string) => console.log(`${kind} ${text.replaceAll('\n', ' ')}`);

try {
  const coordinates = readFileSync(0, 'utf8').split('\n');
  for (const jar of await resolveClasspath(coordinates, { log: (line) => say('log', line) })) say('jar', jar);
} catch (error) {
  if (!(error instanceof BbmcError)) throw error;
  say('problem', error.message);
  process.exitCode = 1;
}

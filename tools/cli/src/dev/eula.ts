import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BbmcError } from '@bbmc/native';
import { canAsk, confirm } from '../frame/ask.js';

export const eulaAddress = 'https://aka.ms/MinecraftEULA';

/** What a server folder's eula.txt says. It is read as the server reads it, as Latin-1 with no byte-order mark. */
export function eulaState(folder: string): 'accepted' | 'refused' | 'unasked' {
  const file = join(folder, 'eula.txt');
  if (!existsSync(file)) return 'unasked';
  const answers = [...readFileSync(file, 'latin1').matchAll(/^[ \t]*eula[ \t]*[=:][ \t]*(.*)$/gm)];
  return answers.at(-1)?.[1]?.toLowerCase() === 'true' ? 'accepted' : 'refused';
}

/** Returns once the user has accepted the EULA: earlier, with the flag, or now at a prompt. Nothing else counts. */
export async function requireEula(folder: string, flag: boolean): Promise<void> {
  if (eulaState(folder) === 'accepted') return;
  const question = `A Minecraft server needs you to accept Mojang's EULA: ${eulaAddress}`;
  if (!flag && !(canAsk() && (await confirm(`${question}\nDo you accept it?`, false)))) {
    throw new BbmcError('EULA', `${question}\nIf you do, add --accept-eula. --server sandbox needs no EULA.`);
  }
  writeFileSync(join(folder, 'eula.txt'), `# Accepted by the user of bbmc dev: ${eulaAddress}\neula=true\n`);
}

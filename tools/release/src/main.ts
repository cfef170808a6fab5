import { statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { BbmcError } from '@bbmc/native';
import { giveAddonsToCommand, prebuild } from './binaries/prebuild.js';
import { emulate, emulatedPlatforms } from './emulation/emulate.js';
import { pack } from './packing/pack.js';
import { installStandalone } from './packing/standalone.js';
import { type Platform, platformNamed, platforms } from './platforms.js';
import { packageFolders, root } from './repository.js';
import { renameTarballs, setVersion } from './versions.js';

const usage = `Usage: npm run release -- COMMAND

  prebuild [PLATFORM...]   Cross-build the addon (default: for every platform)
  pack [--out DIR]         Pack tarballs that install from DIR (default: tarballs/)
       [--publish-from OWNER/NAME]
                           Pack for the npm registry instead, with every platform
  emulate [PLATFORM...]    Run the bridge's tests and the first example under Wine and qemu
       [--only NAME]...    Of those tests, only the files with NAME in their name
  standalone               Install the command into standalone/, as an install from git does
  version VERSION          Give every package this version`;

const chosen = (ids: string[], among: readonly Platform[]) =>
  ids.length ? ids.map((id) => platformNamed(id, among)) : among;

async function main(args: string[]): Promise<number> {
  const options = {
    out: { type: 'string' },
    'publish-from': { type: 'string' },
    only: { type: 'string', multiple: true },
    help: { type: 'boolean' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [command, ...rest] = positionals;
  switch (values.help ? 'help' : command) {
    case 'prebuild':
      for (const platform of chosen(rest, platforms)) {
        const binary = prebuild(platform);
        console.log(`${platform.id.padEnd(17)}${Math.ceil(statSync(binary).size / 1000)} kB  ${binary}`);
      }
      giveAddonsToCommand();
      return 0;
    case 'pack': {
      const { out = join(root, 'tarballs'), 'publish-from': publishFrom } = values;
      const tarballs = [...(await pack({ out, publishFrom, ...(publishFrom && { binaryOf: prebuild }) })).values()];
      if (publishFrom) writeFileSync(join(out, 'order.txt'), tarballs.map((file) => `${basename(file)}\n`).join(''));
      console.log(tarballs.join('\n'));
      return 0;
    }
    case 'emulate':
      return (await emulate(chosen(rest, emulatedPlatforms), values.only ?? [])) ? 0 : 1;
    case 'standalone':
      await installStandalone(join(root, 'standalone'));
      return 0;
    case 'version':
      setVersion([root, ...packageFolders()], rest[0] ?? '');
      renameTarballs(join(root, 'docs'), rest[0] ?? '');
      return 0;
    default:
      console.log(usage);
      return values.help ? 0 : 2;
  }
}

process.exitCode = await main(process.argv.slice(2)).catch((error) => {
  if (!(error instanceof BbmcError || error.code?.startsWith?.('ERR_PARSE_ARGS'))) throw error;
  console.error(error.message);
  return 1;
});

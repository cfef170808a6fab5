// What `npm install git+URL` runs in its clone: builds the packages, and installs the command into standalone/.
// npm then packs that folder alone, because it cannot install a pnpm workspace.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './workspace.mjs';

// pnpm runs this script at each install of the workspace. npm runs it twice, and marks the first time.
const { npm_config_user_agent: agent, _PACOTE_NO_PREPARE_: firstTime } = process.env;
if (agent?.startsWith('npm/') && !firstTime) {
  execFileSync(process.execPath, [join(root, 'scripts', 'run.mjs'), 'release', 'standalone'], { stdio: 'inherit' });
}

import { spawnSync } from 'node:child_process';
import { basename, resolve } from 'node:path';
import { plainName, problemWithName, shownPath } from '@bbmc/host/internal';
import { BbmcError } from '@bbmc/native';
import { projectFiles } from '../create/project-files.js';
import { writeProject } from '../create/write-project.js';
import { documentProject } from '../docs/document-project.js';
import { ask, canAsk, confirm } from '../frame/ask.js';
import { paint } from '../frame/colour.js';
import { defineCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';
import { warn } from '../frame/warn.js';

export default defineCommand({
  usage: 'bbmc create NAME [options]',
  about: `Makes a plugin project in the folder NAME, with an example, its tests and a debugger launch file.
NAME may be a path, whose last part names the plugin. No file is ever replaced.`,
  examples: ['bbmc create my-plugin', 'bbmc create ../plugins/Homes --install'],
  options: {
    install: { type: 'boolean', help: 'Install its dependencies, and run bbmc docs (on a terminal, you are asked)' },
  },
  async run({ options, positionals }) {
    if (positionals.length > 1) throw new UsageError('A project has one name, with no spaces in it.');
    const path = positionals[0] ?? (canAsk() ? (await ask('Name of the plugin (my-plugin):')) || 'my-plugin' : '');
    if (path === '') throw new UsageError('The project needs a name.');
    const folder = resolve(path);
    const name = checkedName(basename(folder));

    writeProject(folder, await projectFiles(name));
    console.log(`${paint('green', 'Created')} ${name} in ${folder}`);

    const manager = /^(pnpm|yarn)\//.exec(process.env.npm_config_user_agent ?? '')?.[1] ?? 'npm';
    const wanted = options.install || (canAsk() && (await confirm(`Install its dependencies with ${manager}?`, true)));
    if (wanted) {
      install(manager, folder);
      await addDocs(folder);
    }

    const steps = [
      ...(folder === process.cwd() ? [] : [`cd ${shownPath(folder).replace(/^.*[^\w./\\:-].*$/, '"$&"')}`]),
      ...(wanted ? [] : [`${manager} install`, `${manager === 'npm' ? 'npx' : manager} bbmc docs`]),
      `${manager} test`,
      `${manager} run sandbox`,
    ];
    console.log(['\nNext:', ...steps.map((step) => `  ${paint('cyan', step)}`)].join('\n'));
  },
});

/** The project works without them, so no failure here is the command's. */
async function addDocs(folder: string): Promise<void> {
  console.log("Adding the API's Javadoc, for your editor to show...");
  try {
    await documentProject(folder);
  } catch (error) {
    if (!(error instanceof BbmcError)) throw error;
    warn(`${error.message}\nThe project works without the Javadoc. To add it later, run "bbmc docs" in it.`);
  }
}

function checkedName(name: string): string {
  const problem = problemWithName(name);
  if (!problem) return name;
  const fix = problemWithName(plainName(name)) ? '' : ` Try ${plainName(name)}.`;
  throw new UsageError(`A plugin cannot be named ${JSON.stringify(name)}: ${problem}.${fix}`);
}

function install(manager: string, folder: string): void {
  // Under `npm run`, these name the project that the script belongs to, and would steer the install there.
  const env = Object.entries(process.env).filter(([name]) => !/^npm_(config_(local_)?prefix|package_)/i.test(name));
  // A shell, because on Windows a package manager is a script. Nothing of the user's is in the command.
  const options = { cwd: folder, env: Object.fromEntries(env), stdio: 'inherit', shell: true } as const;
  if (spawnSync(`${manager} install`, options).status === 0) return;
  throw new BbmcError('INSTALL_FAILED', `The project is there, but "${manager} install" failed. Run it in ${folder}.`);
}

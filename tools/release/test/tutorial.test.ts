import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import { expect, inject, test, vi } from 'vitest';
import { serverJar } from '../../host-tests/test/jars.js';
import { patternOf, stepsOf } from './tutorial-steps.js';
import { type Running, userMachine } from './user-machine.js';

const { steps, notRun } = stepsOf(readFileSync(new URL('../../../docs/tutorial.md', import.meta.url), 'utf8'));

test('the tutorial leaves untested only the packing, which these tests share, and Paper', () => {
  expect(notRun).toEqual(['git clone URL bbmc', 'cd bbmc', 'npm run release -- pack', 'cd ..', 'npm run dev']);
});

/** The reader's empty folder, once it has the tarballs and a server that has never seen bbmc. */
async function readersMachine() {
  const inFolder = await userMachine({
    // Paper's sources are not to be downloaded.
    env: (home) => ({ MAVEN_ARGS: '--offline', npm_config_cache: join(home, 'npm') }),
  });
  const home = inFolder('.').cwd;
  symlinkSync(join(jdkHome(), 'bin', 'java'), join(home, 'bin', 'java'));
  symlinkSync(dirname(inject('tarballs')['@bbmc/cli']!), join(inFolder('bbmc').cwd, 'tarballs'));

  // What npx installs goes with the folder, and what npm downloads is shared.
  const downloads = join(process.env.npm_config_cache ?? join(homedir(), '.npm'), '_cacache');
  mkdirSync(downloads, { recursive: true });
  symlinkSync(downloads, join(inFolder('npm').cwd, '_cacache'));

  // The project is installed as it is made, so the settings that guard the registry have to be there first.
  inFolder('miner');
  const server = inFolder('server', { 'bbmc.properties': 'node-download=false\nstart-seconds=60' });
  writeFileSync(join(server.cwd, 'paper.jar'), await serverJar());
  return inFolder;
}

/** Waits for the lines, and gives where the output goes on after them. */
async function see(running: Running, shown: string[], since = 0): Promise<number> {
  const find = () => patternOf(shown).exec(running.output().slice(since));
  await vi.waitUntil(() => running.isOver() || find(), { timeout: 180_000 }).catch(() => {});
  const found =
    find() ?? expect.fail(`The page shows\n${shown.join('\n')}\nwhich is missing from\n${running.output()}`);
  return since + found.index + found[0].length;
}

test('a reader who follows the tutorial sees what it shows, up to a jar that runs through bbmc.jar', async () => {
  const inFolder = await readersMachine();
  let folder = '.';
  let server: Running | undefined;
  let read = 0;

  for (const step of steps) {
    const { cwd, start } = inFolder(folder);
    if (step.kind === 'write') writeFileSync(join(cwd, step.path), step.text);
    else if (step.kind === 'edit') {
      const parts = readFileSync(join(cwd, step.path), 'utf8').split(step.from);
      expect(parts, `the places in ${step.path} that the change fits`).toHaveLength(2);
      writeFileSync(join(cwd, step.path), parts.join(step.to));
    } else if (step.kind === 'console') {
      if (step.command) server!.type(step.command);
      read = await see(server!, step.shown, read);
      if (step.command === 'stop') expect(await server!.ended, server!.output()).toBe(0);
    } else if (step.command.startsWith('cd ')) folder = posix.join(folder, step.command.slice(3));
    else if (step.shown.some((line) => line.includes(' INFO]'))) {
      server = start(step.command);
      read = await see(server, step.shown);
    } else {
      const command = start(step.command);
      const failed = (await command.ended) !== 0;
      const showsError = step.shown.some((line) => line.includes(': error '));
      expect(failed, `${step.command}\n${command.output()}`).toBe(showsError);
      await see(command, step.shown);
    }
  }

  expect(server?.isOver()).toBe(true);
  // On the page that takes a game client.
  const play = 'sim join Alex\nsim break Alex 0 64 0\nsim break Alex 1 64 0\nstop\n';
  expect(await inFolder('server').sh('java -jar paper.jar', play)).toContain('[to Alex] Well dug! That makes 2.');
});

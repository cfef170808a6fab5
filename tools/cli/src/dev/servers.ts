import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { runServer } from '@bbmc/host';
import { isJar } from '@bbmc/host/internal';
import { BbmcError, findJdk } from '@bbmc/native';
import { simulatedServer } from '@bbmc/testing/internal';
import { canAsk } from '../frame/ask.js';
import { didYouMean } from '../frame/suggest.js';
import { UsageError } from '../frame/usage-error.js';
import { eulaState, requireEula } from './eula.js';
import { choosePaperBuild, defaultMinecraft, downloadPaper, javaProxyOptions } from './paper.js';
import { isVersion } from './paper-api.js';
import { keepToThisMachine } from './server-folder.js';

type Start = Pick<Parameters<typeof runServer>[0], 'launch' | 'minJava' | 'args' | 'jvmOptions'>;

export interface DevServer {
  /** Servers that cannot share a world have different names. */
  readonly name: string;
  /** Tells somebody at a terminal how to get a player onto it. */
  readonly firstStep: string;
  /** Gets whatever the server needs, and says how to start it. */
  prepare(folder: string): Promise<Start>;
}

export interface ServerChoice {
  readonly server: string;
  readonly minecraft: string | undefined;
  readonly acceptEula: boolean;
}

const joinFromTheGame = 'Once the server is up, join localhost from the game.';

/** Checks what the user chose, and as yet downloads and writes nothing. */
export function chooseServer({ server, minecraft, acceptEula }: ServerChoice): DevServer {
  if (server === 'paper') return paper(minecraft ?? defaultMinecraft, acceptEula);
  if (minecraft) throw new UsageError('--minecraft chooses a version of Paper, so it needs --server paper.');
  if (server === 'sandbox' || server === 'mockbukkit') return simulated(server);
  if (isJar(server)) return jarFile(resolve(server), acceptEula);
  const hint = didYouMean(server, ['paper', 'mockbukkit', 'sandbox']);
  throw new UsageError(`There is no server ${server}.${hint} There are paper, mockbukkit, sandbox and FILE.jar.`);
}

function paper(version: string, acceptEula: boolean): DevServer {
  if (version !== 'latest' && !isVersion(version)) {
    throw new UsageError(`--minecraft takes a version such as ${defaultMinecraft}, or latest, and not ${version}.`);
  }
  return {
    name: `paper-${version}`,
    firstStep: joinFromTheGame,
    async prepare(folder) {
      const build = await choosePaperBuild(version);
      findJdk({ minVersion: build.minJava });
      await requireEula(folder, acceptEula);
      const jar = await downloadPaper(build, version);
      keepToThisMachine(folder);
      return { launch: { jar }, minJava: build.minJava, args: ['nogui'], jvmOptions: javaProxyOptions() };
    },
  };
}

function simulated(kind: 'sandbox' | 'mockbukkit'): DevServer {
  return {
    name: kind,
    firstStep: 'No game can join this server: type "sim join Steve" for a player.',
    async prepare() {
      const { mainClass, classpath, args, minJava } = await simulatedServer(kind, { download: true });
      return { launch: { mainClass, classpath }, args, minJava };
    },
  };
}

function jarFile(jar: string, acceptEula: boolean): DevServer {
  if (!existsSync(jar) || !statSync(jar).isFile()) {
    throw new BbmcError('SERVER_NOT_FOUND', `There is no server jar at ${jar}.`);
  }
  return {
    name: basename(jar).replace(/\.jar$/i, ''),
    firstStep: joinFromTheGame,
    async prepare(folder) {
      // Not every server has an EULA. One that does writes the file and says so.
      if (acceptEula || (eulaState(folder) === 'refused' && canAsk())) await requireEula(folder, acceptEula);
      keepToThisMachine(folder);
      return { launch: { jar }, args: ['nogui'] };
    },
  };
}

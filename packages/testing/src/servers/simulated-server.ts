import { resolve } from 'node:path';
import { BbmcError, findJdk } from '@bbmc/native';
import { shipped, shippedFiles } from '../shipped-files.js';
import { compileServer } from './mockbukkit/compile.js';
import { mockbukkitJars, mockbukkitJava } from './mockbukkit/jars.js';

/** A server that needs no copy of Minecraft. */
export type ServerKind = 'sandbox' | 'mockbukkit';

export interface SimulatedServerOptions {
  /** The folder of plugin jars. The default is `plugins` in the server's working folder. */
  readonly plugins?: string | undefined;
  /** `manual` ticks only on `sim tick`. The default is `real` on a terminal. */
  readonly ticks?: 'real' | 'manual' | undefined;
  /** Download the jars that `mockbukkit` lacks. Only for a command that the user gave. */
  readonly download?: boolean | undefined;
}

/** How to start a server, as any Java program. */
export interface SimulatedServer {
  readonly mainClass: string;
  readonly classpath: string[];
  readonly args: string[];
  readonly minJava: number;
}

export async function simulatedServer(
  kind: ServerKind,
  options: SimulatedServerOptions = {},
): Promise<SimulatedServer> {
  const args = [
    ...(options.plugins ? ['--plugins', resolve(options.plugins)] : []),
    ...(options.ticks ? ['--ticks', options.ticks] : []),
    ...[process.execPath, shipped('servers/resolve-libraries.js')].flatMap((word) => ['--resolver', word]),
  ];
  if (kind === 'sandbox') {
    return { mainClass: 'bbmc.sandbox.Main', classpath: shippedFiles('sandbox', '.jar'), args, minJava: 17 };
  }
  if (kind !== 'mockbukkit') {
    throw new BbmcError('UNKNOWN_SERVER', `There is no simulated server "${kind}". There are sandbox and mockbukkit.`);
  }
  const jdk = findJdk({ minVersion: mockbukkitJava });
  const jars = await mockbukkitJars(options.download ?? false);
  const classes = await compileServer(jdk, jars);
  return { mainClass: 'bbmc.mockbukkit.Main', classpath: [classes, ...jars], args, minJava: mockbukkitJava };
}

// What test results depend on outside the repository. turbo hashes it, so that it replays no result from another setting.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installedJdks, jdkHome } from '../../tools/build/src/jdk.mjs';

/** @returns {Promise<string[]>} the JDK and the jars that mockbukkit would start with, or why it cannot */
export async function mockbukkitParts() {
  const { mockbukkitAvailable, mockbukkitJars, mockbukkitJava } = await import(
    '../../packages/testing/dist/internal.js'
  );
  const { findJdk } = await import('../../packages/native/dist/index.js');
  // Tests download nothing for mockbukkit by themselves. Beside a given API, all of the rest is on Maven Central.
  if (process.env.BBMC_PAPER_API) await mockbukkitJars(true);
  const { available, reason } = mockbukkitAvailable();
  if (!available) {
    console.log(`The mockbukkit tests are skipped. ${reason}`);
    return [reason];
  }
  const jars = (await mockbukkitJars(false)).map((jar) => `${basename(jar)} ${digest(readFileSync(jar))}`);
  return [releaseOf(findJdk({ minVersion: mockbukkitJava }).home), ...jars];
}

/**
 * @param {string[]} nodes the executables that will run tests
 * @param {string[]} mockbukkit
 * @returns {string}
 */
export function machineDigest(nodes, mockbukkit) {
  const jdks = [jdkHome(), ...installedJdks().map(({ home }) => home)].map(releaseOf);
  const programs = [...nodes, 'redis-server'].map((program) => spawnSync(program, ['--version']).stdout?.toString());
  return digest(JSON.stringify([process.platform, process.arch, programs, jdks, mockbukkit]));
}

/** @param {string} home */
function releaseOf(home) {
  return `${home}\n${readFileSync(join(home, 'release'), 'utf8')}`;
}

/** @param {string | Buffer} content */
function digest(content) {
  return createHash('sha256').update(content).digest('hex');
}

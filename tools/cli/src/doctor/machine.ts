import { spawnSync } from 'node:child_process';
import { currentPlatform } from '@bbmc/host/internal';
import { findJdk } from '@bbmc/native';
import { addonPath, loadAddon } from '@bbmc/native/internal';
import { attempt, type Finding, ok, problem, warning } from './finding.js';

const newestNode = 26;
const newestJava = 25;

export async function checkMachine(): Promise<Finding[]> {
  const findings = [checkNode(), ...(await attempt(checkJava)), ...(await attempt(checkAddon))];
  return findings.some(({ level }) => level === 'problem') ? findings : [...findings, checkJvmStarts()];
}

function checkNode(): Finding {
  const found = `Node ${process.versions.node} on ${currentPlatform()}`;
  return Number.parseInt(process.versions.node, 10) <= newestNode
    ? ok(found)
    : warning(`${found} is newer than this bbmc knows. If something fails, use Node ${newestNode}.`);
}

function checkJava(): Finding[] {
  const { version, home } = findJdk();
  const found = `Java ${version} in ${home}`;
  if (version > newestJava) {
    return [warning(`${found} is newer than this bbmc knows. If something fails, use Java ${newestJava}.`)];
  }
  if (version >= 21) return [ok(found)];
  try {
    const newer = findJdk({ minVersion: 21 });
    return [ok(found), ok(`Java ${newer.version} in ${newer.home}, for Paper and mockbukkit`)];
  } catch {
    const fix = process.env.JAVA_HOME ? 'Point JAVA_HOME at one.' : 'Install one.';
    return [warning(`${found} runs the sandbox, but Paper and mockbukkit need Java 21 or newer. ${fix}`)];
  }
}

function checkAddon(): Finding[] {
  loadAddon();
  return [ok(`The native binary loads: ${addonPath()}`)];
}

/** In a process of its own, because a JVM that cannot start may end the process. */
function checkJvmStarts(): Finding {
  const script = `try { (await import(process.argv[1])).launchJvm(); }
    catch (error) { console.error(error.message); process.exitCode = 1; }`;
  const args = ['--input-type=module', '-e', script, import.meta.resolve('@bbmc/native/internal')];
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 120_000 });
  if (status === 0) return ok('Java starts inside Node');
  const said = `${stdout}${stderr}`.trim() || `The process ended with ${signal ?? status}.`;
  return problem(`Java does not start inside Node. Both must be for ${currentPlatform()}.\n${said}`);
}

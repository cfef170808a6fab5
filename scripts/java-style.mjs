// Formats the Java sources. With --check it fails if that would change one, or if Checkstyle finds a mistake.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { jdkHome } from '../tools/build/src/jdk.mjs';
import { mavenJars } from '../tools/build/src/maven.mjs';
import { trackedFiles } from './tracked-files.mjs';

const FORMATTER = 'com.palantir.javaformat:palantir-java-format:2.103.0';
const LINTER = 'com.puppycrawl.tools:checkstyle:12.3.1';

/**
 * @param {string} artifact
 * @param {string[]} args the JVM's options, the main class and its own
 * @param {string} failure
 */
function run(artifact, args, failure) {
  const options = ['-XX:TieredStopAtLevel=1', '-cp', mavenJars([artifact]).join(delimiter)];
  const command = [...options, ...args, ...trackedFiles('*.java')];
  if (spawnSync(join(jdkHome(), 'bin', 'java'), command, { stdio: 'inherit' }).status === 0) return;
  console.error(failure);
  process.exitCode = 1;
}

const formatter = [
  // It parses with javac's own classes.
  ...['api', 'code', 'file', 'main', 'parser', 'tree', 'util'].map(
    (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
  ),
  'com.palantir.javaformat.java.Main',
  '--palantir',
];
if (process.argv.includes('--check')) {
  run(FORMATTER, [...formatter, '--dry-run', '--set-exit-if-changed'], 'Those files need `npm run format`.');
  run(LINTER, ['com.puppycrawl.tools.checkstyle.Main', '-c', 'checkstyle.xml'], 'Checkstyle found mistakes.');
} else {
  run(FORMATTER, [...formatter, '--replace'], 'The Java sources could not be formatted.');
}

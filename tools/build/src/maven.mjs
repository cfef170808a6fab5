import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const cache = fileURLToPath(new URL('../../../.cache/maven', import.meta.url));

/**
 * Has Maven download artifacts. The answer is remembered for as long as the jars exist.
 * @param {string[]} coordinates each `group:artifact:version`, then optionally `:classifier` and `:type`
 * @param {{ transitive?: boolean }} [options]
 * @returns {string[]} the jars, in class path order
 */
export function mavenJars(coordinates, { transitive = true } = {}) {
  const pom = projectFor(coordinates, transitive);
  const folder = join(cache, createHash('sha256').update(pom).digest('hex').slice(0, 16));
  const answer = join(folder, 'classpath.txt');
  const read = () => readFileSync(answer, 'utf8').trim().split(delimiter);
  if (existsSync(answer) && read().every((jar) => existsSync(jar))) return read();

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'pom.xml'), pom);
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';
  const run = spawnSync('mvn', ['-B', '-q', goal, '-Dmdep.outputFile=classpath.txt'], {
    cwd: folder,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (run.error) throw new Error(`Maven is needed for ${coordinates.join(', ')}, and mvn is not on PATH.`);
  if (run.status !== 0) throw new Error(`Maven could not get ${coordinates.join(', ')}:\n${run.stdout}${run.stderr}`);
  return read();
}

/**
 * @param {string[]} coordinates
 * @param {boolean} transitive
 * @returns {string}
 */
function projectFor(coordinates, transitive) {
  const tags = ['groupId', 'artifactId', 'version', 'classifier', 'type'];
  const alone = '<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>';
  const dependencies = coordinates.map((coordinate) => {
    const parts = coordinate.split(':').map((part, i) => (part ? `<${tags[i]}>${part}</${tags[i]}>` : ''));
    return `<dependency>${parts.join('')}${transitive ? '' : alone}</dependency>`;
  });
  return `<project><modelVersion>4.0.0</modelVersion><groupId>bbmc</groupId><artifactId>jars</artifactId>
<version>0</version><dependencies>${dependencies.join('\n')}</dependencies></project>`;
}

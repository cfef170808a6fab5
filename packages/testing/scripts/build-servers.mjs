// Builds the sandbox into dist/sandbox. The mockbukkit server is compiled on first use instead, from the sources copied
// to dist/mockbukkit, because the Paper API that it needs is not on the machine that builds.
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { parseIndex } from '@bbmc/bindgen/internal';
import { compileJava, jdkHome, packJar } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';
import { outline } from './outline.mjs';
import { tables } from './tables.mjs';

const adventure = ['api', 'key', 'text-minimessage', 'text-serializer-legacy', 'text-serializer-plain'];
const libraries = mavenJars(
  [
    ...adventure.map((name) => `net.kyori:adventure-${name}:4.26.1`),
    'net.kyori:examination-api:1.3.0',
    'net.kyori:examination-string:1.3.0',
    'org.yaml:snakeyaml:2.2',
  ],
  { transitive: false },
);
const asm = mavenJars(['org.ow2.asm:asm-tree:9.9.1']);
const { types } = parseIndex(readFileSync(new URL(import.meta.resolve('@bbmc/bukkit/api/paper.txt')), 'utf8'));

const work = mkdtempSync(join(tmpdir(), 'bbmc-sandbox-'));
/** @param {string} name */
const at = (name) => join(work, name);

/** @param {string[]} folders */
function generate(...folders) {
  const classpath = [at('generator'), ...asm, ...libraries].join(delimiter);
  const args = ['-XX:TieredStopAtLevel=1', '-cp', classpath, 'bbmc.generator.Main', at('outline.tsv'), ...folders];
  execFileSync(join(jdkHome(), 'bin', 'java'), args, { stdio: 'inherit' });
}

try {
  writeFileSync(at('outline.tsv'), outline(types));
  compileJava({ sources: ['java/generator'], out: at('generator'), classpath: asm });
  generate(at('api'));
  compileJava({
    sources: ['java/api', 'java/sim', 'java/sandbox'],
    out: at('compiled'),
    classpath: [at('api'), ...libraries],
    // Adventure's class files name annotations that it does not ship.
    lint: 'all,-classfile',
  });
  generate(at('sandbox'), at('compiled'));
  for (const [name, rows] of Object.entries(tables(types, work))) {
    writeFileSync(at(`sandbox/bbmc/sandbox/registries/${name}.txt`), rows);
  }

  mkdirSync('dist/sandbox', { recursive: true });
  packJar({ classes: at('sandbox'), jar: 'dist/sandbox/sandbox.jar' });
  for (const jar of libraries) copyFileSync(jar, join('dist/sandbox', basename(jar)));
  for (const folder of ['java/sim', 'java/mockbukkit']) cpSync(folder, 'dist/mockbukkit', { recursive: true });
} finally {
  rmSync(work, { recursive: true, force: true });
}

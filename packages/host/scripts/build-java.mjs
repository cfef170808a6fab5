// Builds the host's Java into dist/java.
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { compileJava } from '@bbmc/build/jdk';
import { runtimeJar } from '@bbmc/native/internal';
import { zipSync } from 'fflate';

const work = mkdtempSync(join(tmpdir(), 'bbmc-host-'));
try {
  mkdirSync('dist/java', { recursive: true });

  // Java 8, so that any server gets as far as saying that the plugin needs bbmc.
  const old = join(work, 'old');
  compileJava({
    sources: ['java/main-class', 'java/entry', 'java/signatures'],
    out: old,
    release: 8,
    lint: 'all,-options',
  });
  copyFileSync(join(old, 'bbmc/plugin/Template.class'), 'dist/java/Template.class');
  copyFileSync(join(old, 'bbmc/plugin/Bootstrapper.class'), 'dist/java/Bootstrapper.class');

  const classes = join(work, 'classes');
  compileJava({ sources: ['java/door', 'java/host', 'java/launcher'], out: classes, classpath: [runtimeJar] });
  /** @type {(folder: string, path: string) => [string, Buffer][]} */
  const classesIn = (folder, path) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((file) => file.replaceAll(sep, '/'))
      .filter((file) => file.startsWith(path) && file.endsWith('.class'))
      .map((file) => [file, readFileSync(join(folder, file))]);
  /** @type {(name: string, files: [string, Buffer][], manifest?: string) => void} */
  const pack = (name, files, manifest = '') => {
    const entries = [['META-INF/MANIFEST.MF', Buffer.from(`Manifest-Version: 1.0\n${manifest}\n`)], ...files];
    writeFileSync(`dist/java/${name}.jar`, zipSync(Object.fromEntries(entries)));
  };
  pack('door', classesIn(classes, 'bbmc/Door'));
  pack('host', classesIn(classes, 'bbmc/host/'));
  const access = 'Enable-Native-Access: ALL-UNNAMED\nAdd-Opens: jdk.management.agent/jdk.internal.agent\n';
  const starters = [...classesIn(classes, 'bbmc/launcher/'), ...classesIn(old, 'bbmc/entry/')];
  pack('launcher', starters, `Main-Class: bbmc.launcher.Main\n${access}`);
} finally {
  rmSync(work, { recursive: true, force: true });
}

// Builds the host's Java into dist/java.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileJava, packJar } from '@bbmc/build/jdk';

const work = mkdtempSync(join(tmpdir(), 'bbmc-host-'));
try {
  mkdirSync('dist/java', { recursive: true });

  // Java 8, so that any server gets as far as saying that the plugin needs bbmc.
  const old = join(work, 'old');
  compileJava({ sources: ['java/main-class', 'java/signatures'], out: old, release: 8, lint: 'all,-options' });
  copyFileSync(join(old, 'bbmc/plugin/Template.class'), 'dist/java/Template.class');

  compileJava({ sources: ['java/door'], out: join(work, 'door') });
  packJar({ classes: join(work, 'door'), jar: 'dist/java/door.jar' });
} finally {
  rmSync(work, { recursive: true, force: true });
}

// Puts Maven's resolver, and the program in java/ that drives it, into dist/resolver.
import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileJava } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';
import { runtimeJar } from '@bbmc/native/internal';

const jars = mavenJars([
  'org.apache.maven.resolver:maven-resolver-supplier:1.9.24',
  'org.apache.maven:maven-settings-builder:3.9.10',
  'org.slf4j:slf4j-nop:1.7.36',
]);
// These are for dependency injection, which the supplier does without.
const needed = jars.filter((jar) => !/^(org\.eclipse\.sisu|javax\.inject|asm-)/.test(basename(jar)));

// Maven's class files name the annotations of that injection.
compileJava({
  sources: ['java'],
  out: 'dist/resolver/classes',
  classpath: [...needed, runtimeJar],
  lint: 'all,-classfile',
});
mkdirSync('dist/resolver/lib');
for (const jar of needed) copyFileSync(jar, join('dist/resolver/lib', basename(jar)));

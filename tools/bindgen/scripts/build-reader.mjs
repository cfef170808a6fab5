import { copyFileSync } from 'node:fs';
import { compileJava } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';

const classpath = mavenJars(['org.ow2.asm:asm:9.9.1']);
compileJava({ sources: ['java'], out: 'dist/reader', classpath });
for (const jar of classpath) copyFileSync(jar, 'dist/asm.jar');

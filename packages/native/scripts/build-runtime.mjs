// Compiles the Java runtime into dist/, beside the copy of ASM that it needs.
import { copyFileSync, rmSync } from 'node:fs';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';

const [asm = ''] = mavenJars(['org.ow2.asm:asm:9.9.1']);
compileJava({ sources: ['java', 'generated'], out: 'dist/classes', classpath: [asm] });
packJar({ classes: 'dist/classes', jar: 'dist/runtime.jar' });
rmSync('dist/classes', { recursive: true });
copyFileSync(asm, 'dist/asm.jar');

import { compileJava } from '@bbmc/build/jdk';
import { asmJar, runtimeJar } from '@bbmc/native/internal';

compileJava({ sources: ['java'], out: 'dist/reader', classpath: [asmJar, runtimeJar] });

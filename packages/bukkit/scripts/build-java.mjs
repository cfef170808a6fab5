// Compiles the package's few Java classes into dist/bbmc-bukkit.jar. They are compiled against java/signatures, which
// declares only the members of Bukkit that they call and is not shipped, so the build needs no server API.
import { readdirSync, rmSync } from 'node:fs';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';

const classes = 'dist/classes';
compileJava({ sources: ['java'], out: classes, classpath: mavenJars(['org.ow2.asm:asm:9.9.1']) });
for (const signatures of readdirSync(classes).filter((name) => name !== 'bbmc')) {
  rmSync(`${classes}/${signatures}`, { recursive: true });
}
packJar({ classes, jar: 'dist/bbmc-bukkit.jar' });
rmSync(classes, { recursive: true });

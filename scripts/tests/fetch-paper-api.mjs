// Downloads all that the mockbukkit tests need into the places where they look. It needs a build of @bbmc/testing.
import { paperRepositories, resolveEach } from '../../packages/maven/dist/internal.js';
import { mockbukkitJars } from '../../packages/testing/dist/internal.js';

console.log(`mockbukkit has its ${(await mockbukkitJars(true)).length} jars.`);

// For the test of `bbmc docs`.
const sources = 'io.papermc.paper:paper-api:jar:sources:1.21.11-R0.1-SNAPSHOT';
const [outcome] = await resolveEach([sources], { repositories: paperRepositories });
if (outcome instanceof Error) throw outcome;

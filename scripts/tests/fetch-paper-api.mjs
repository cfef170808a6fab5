// Downloads all that the mockbukkit tests need into the places where they look. It needs a build of @bbmc/testing.
import { mockbukkitJars } from '../../packages/testing/dist/internal.js';

console.log(`mockbukkit has its ${(await mockbukkitJars(true)).length} jars.`);

// Downloads all that the mockbukkit tests need into the places where they look. It needs a build of @bbmc/testing.
import { mockbukkitJars } from '../../packages/testing/dist/internal.js';
import { fetchMockbukkitLibraries } from './machine.mjs';

// With these from Maven Central, PaperMC's repository is asked only for the API and Brigadier.
await fetchMockbukkitLibraries();
console.log(`mockbukkit has its ${(await mockbukkitJars(true)).length} jars.`);

// Fails if the last run skipped a test that a whole machine would run: Linux, with the Paper API, JDK 25 and Redis.
import { results } from './reports.mjs';

/** @type {((test: import('./reports.mjs').Result) => boolean)[]} */
const expected = [
  // The runs on a newer JDK have them.
  ({ file, name, report }) =>
    file.startsWith('packages/general/') && /^virtual threads /.test(name) && report.endsWith('-jdk17.json'),
  // BBMC_PAPER_API need not come with sources.
  ({ name }) => Boolean(process.env.BBMC_PAPER_API) && /^with Paper's real sources/.test(name),
  // It is about the sandbox alone, in a suite for both servers.
  ({ name }) => /^on mockbukkit a method that the sandbox lacks names itself/.test(name),
  // The sandbox has no chunks and no mobs.
  ({ name }) => /^on the sandbox a chunk loads, and a mob/.test(name),
  // Ubuntu lets only root mount a disk.
  ({ name }) => /^on a disk of its own /.test(name),
];

const tests = results();
const unexpected = tests.filter((test) => test.status === 'skipped' && !expected.some((allows) => allows(test)));
for (const { file, name, report } of unexpected) console.error(`Skipped: ${file}: ${name} (${report})`);
if (tests.length === 0) console.error('There are no results. Run the tests first.');
else console.log(`${unexpected.length} of ${tests.length} tests were skipped unexpectedly.`);
process.exitCode = Number(tests.length === 0 || unexpected.length > 0);

// The process of a test's server. Its one argument is runServer's options as JSON.
import { writeSync } from 'node:fs';
import { type RunServerOptions, runServer } from '@bbmc/host';
import { BbmcError } from '@bbmc/native';
import { recordSeparator, type ServerRecord } from '../protocol.js';

const options: RunServerOptions = JSON.parse(process.argv[2] ?? '');
try {
  await runServer({
    ...options,
    args: [...(options.args ?? []), '--internal-json'],
    // A test's server is over before the optimising compiler would pay off.
    jvmOptions: ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'],
  });
} catch (error) {
  if (!(error instanceof BbmcError)) throw error;
  const record: ServerRecord = { type: 'failed', code: error.code, message: error.message };
  writeSync(1, `${recordSeparator}${JSON.stringify(record)}\n`);
  process.exit(1);
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '@bbmc/testing';
import { afterAll } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'bbmc-parity-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** Whatever the probes write goes into a folder that is removed. */
export const env = { TMPDIR: scratch, TEMP: scratch };

export const startParityServer = (more = {}) => startServer({ env: { ...env, ...more } });

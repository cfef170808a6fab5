import { napiRs } from './addons/napi-rs.js';
import { nodeAddonApi } from './addons/node-addon-api.js';
import { plainC } from './addons/plain-c.js';
import { computing } from './modules/computing.js';
import { engine } from './modules/engine.js';
import { files } from './modules/files.js';
import { network } from './modules/network.js';
import { prefixed } from './modules/prefixed.js';
import { processes } from './modules/processes.js';
import { scheduling } from './modules/scheduling.js';
import type { Probe, Probes } from './probe.js';

export const probes: Probes = {
  ...nodeAddonApi,
  ...napiRs,
  ...plainC,
  ...computing,
  ...files,
  ...network,
  ...processes,
  ...engine,
  ...prefixed,
  // Last, because `domain` changes every emitter for good.
  ...scheduling,
};

/** Starts a probe at once, and gives `{ value }` or `{ threw }` as JSON. */
export async function outcomeOf(index: number): Promise<string> {
  try {
    return JSON.stringify({ value: await (Object.values(probes)[index] as Probe)() });
  } catch (error) {
    return JSON.stringify({ threw: (error as Error).stack ?? error });
  }
}

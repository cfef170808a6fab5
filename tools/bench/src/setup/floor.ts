import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import { prepared, shipped } from './folders.js';
import { runTool } from './tool.js';

export function floorAddon(): string {
  const folder = prepared('floor', { key: process.version, sources: [shipped('floor')] }, (out) => {
    cpSync(shipped('floor'), out, { recursive: true });
    const nodeGyp = createRequire(import.meta.url).resolve('node-gyp/bin/node-gyp.js');
    runTool(process.execPath, [nodeGyp, 'rebuild'], out, { BBMC_JDK_INCLUDE: join(jdkHome(), 'include') });
  });
  return join(folder, 'build', 'Release', 'floor.node');
}

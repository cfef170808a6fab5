// What prebuildify runs in place of node-gyp, which cannot compile for another operating system.
import { resolve } from 'node:path';
import { platformNamed } from '../platforms.js';
import { compileAddon } from './compile.js';

const { PREBUILD_PLATFORM, PREBUILD_ARCH, PREBUILD_LIBC } = process.env;
const platform = platformNamed(`${PREBUILD_PLATFORM}-${PREBUILD_ARCH}${PREBUILD_LIBC === 'musl' ? '-musl' : ''}`);
compileAddon(platform, resolve('build', 'Release', 'bbmc.node'));

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import type { Platform } from '../platforms.js';
import { run } from '../programs.js';
import { root } from '../repository.js';
import { zig } from './zig.js';

export const addonFolder: string = join(root, 'packages', 'native', 'addon');
const nodeHeaders = join(dirname(dirname(process.execPath)), 'include', 'node');

/** The flags that decide what the binary is, apart from the paths of this machine. */
export function flagsFor({ os, target }: Platform): string[] {
  const defines = /"defines":\s*(\[[^\]]*\])/.exec(readFileSync(join(addonFolder, 'binding.gyp'), 'utf8'))?.[1];
  return [
    ...['-target', target, '-std=c++17', '-O2', '-s', '-shared', '-fvisibility=hidden', '-Wall', '-Wextra', '-Werror'],
    ...(JSON.parse(defines ?? '[]') as string[]).map((define) => `-D${define}`),
    '-DBUILDING_NODE_EXTENSION',
    ...{
      // The JVM goes on calling the addon after the last Worker that loaded it has ended. addon/exec.cc needs `lazy`.
      linux: ['-fPIC', '-Wl,-z,nodelete', '-Wl,-z,lazy'],
      darwin: ['-fPIC', '-undefined', 'dynamic_lookup'],
      win32: ['-DUSING_UV_SHARED', '-DNOMINMAX'],
    }[os],
  ];
}

export function compileAddon(platform: Platform, output: string): void {
  mkdirSync(dirname(output), { recursive: true });
  const jni = join(jdkHome(), 'include');
  const nodeAddonApi = dirname(createRequire(join(addonFolder, 'any')).resolve('node-addon-api'));
  // This machine's jni_md.h serves for all: on 64-bit systems they differ only in how they spell the same types.
  const includes = [nodeHeaders, nodeAddonApi, jni, join(jni, process.platform)].flatMap((at) => ['-isystem', at]);
  const sources = readdirSync(addonFolder).filter((name) => name.endsWith('.cc'));
  const libraries = platform.os === 'win32' ? [nodeImportLibrary(dirname(output))] : [];
  run(zig(), ['c++', ...flagsFor(platform), ...includes, ...sources.sort(), ...libraries, '-o', output], {
    cwd: addonFolder,
  });
}

/** Windows links by name against the program that exports a function. Only those that the addon calls are imported. */
function nodeImportLibrary(folder: string): string {
  const headers = ['js_native_api.h', 'node_api.h', 'uv.h'].map((name) => readFileSync(join(nodeHeaders, name)));
  const names = new Set(headers.join('\n').match(/\b(napi|node_api|uv)_\w+(?=\()/g));
  const [definitions, library] = [join(folder, 'node.def'), join(folder, 'node.lib')];
  writeFileSync(definitions, ['NAME node.exe', 'EXPORTS', ...names].join('\n'));
  run(zig(), ['dlltool', '-m', 'i386:x86-64', '-d', definitions, '-l', library]);
  return library;
}

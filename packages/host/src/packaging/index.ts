export {
  type BuildOptions,
  type BuiltPlugin,
  buildPlugin,
  createPluginBuilder,
  type PluginBuilder,
} from './builder.js';
export { type PluginInfo, readPluginJar } from './jar/read.js';
export { pruneUnpacked, type UnpackedPlugin, unpackPluginJar } from './jar/unpack.js';
export { currentPlatform } from './native/platform.js';
export { problemWithName } from './project/name.js';
export { decodeText } from './project/text.js';

export {
  type BuildOptions,
  type BuiltPlugin,
  buildPlugin,
  createPluginBuilder,
  type PluginBuilder,
} from './builder.js';
export { shownPath } from './bundle/messages.js';
export { pluginManifest } from './jar/format.js';
export { type PluginInfo, readPluginJar } from './jar/read.js';
export { pruneUnpacked, type UnpackedPlugin, unpackPluginJar } from './jar/unpack.js';
export { zipEntries } from './jar/write.js';
export { findInstalled } from './native/installed.js';
export { currentPlatform } from './native/platform.js';
export { isJar } from './prebuilt.js';
export { listFolder } from './project/files.js';
export { loadProject } from './project/load.js';
export { plainName, problemWithName } from './project/name.js';
export { decodeText } from './project/text.js';

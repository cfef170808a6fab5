export { type Addon, addonPath, loadAddon, type NativeRealm, secondEnv } from './addon.js';
export { explainsItself } from './errors.js';
export { asmJar, runtimeJar } from './shipped-files.js';
export { type JvmOptions, launchJvm } from './start.js';

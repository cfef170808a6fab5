export { type Addon, addonPath, loadAddon, type NativeRealm, secondEnv } from './addon.js';
export { asmJar, type JvmOptions, launchJvm, runtimeJar } from './start.js';

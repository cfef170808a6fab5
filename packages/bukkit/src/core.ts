// What the modules of parts.ts import as #core.
export { CommandError, didYouMean, InvalidValueError, PluginDefinitionError } from './errors.js';
export { listen } from './events/listen.js';
export { isFolia, supports } from './server/flavour.js';
export { findMaterial, materialNames } from './server/materials.js';
export { ownClass } from './server/own-classes.js';
export { message } from './text/message.js';
export { withoutFormatting } from './text/plain.js';

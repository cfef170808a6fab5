import '../internal.js';

export { constantArgument, registryArgument } from '../commands/kinds/constants.js';
export { offlinePlayerArgument } from '../commands/kinds/offline-player.js';
export { positionArgument } from '../commands/kinds/position.js';
export { entitiesArgument, playersArgument } from '../commands/kinds/selectors.js';

import '../internal.js';

export { gameKindOf, readGameValue, writeGameValue } from '../data/game-values.js';

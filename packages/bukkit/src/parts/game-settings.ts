import '../internal.js';

export { gameShapes } from '../config/game-settings.js';

import '../internal.js';

export { addMenu } from '../menus/menu.js';

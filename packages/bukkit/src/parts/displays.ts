import '../internal.js';

export { addBossBar, addSidebar } from '../displays/displays.js';

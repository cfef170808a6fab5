import '../internal.js';

export { checkedMigrations } from '../data/migrations.js';
export { persistentKey } from '../data/persistent.js';
export { FileStore } from '../data/store.js';
export { storeSurroundings } from '../data/store-surroundings.js';

// For bbmc's own packages. Nothing here is promised to stay.
import './set-up.js';

// The generated modules take these from here, and so run the set-up.
export { lazyClass } from '@bbmc/general';
export { lazyClasses } from '@bbmc/general/internal';
export { explainFromIndex } from './versions/explain.js';

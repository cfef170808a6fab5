// For bbmc's own packages. Nothing here is promised to stay.
import './set-up.js';

export { explainFromIndex } from './versions/explain.js';

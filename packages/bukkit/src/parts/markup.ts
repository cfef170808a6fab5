import '../internal.js';

export { prepareMarkup } from '../text/markup.js';

import DefaultTheme from 'vitepress/theme';
import JavadocFinder from './javadoc-finder.js';
import './site.css';

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component('JavadocFinder', JavadocFinder),
};

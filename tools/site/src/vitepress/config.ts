import { slug } from 'github-slugger';
import type { MarkdownRenderer, UserConfig } from 'vitepress';
import type { DefaultTheme } from 'vitepress/theme';
import { cache } from '../folders.js';
import type { Navigation } from '../site/navigation.js';

export interface SiteData {
  base: string;
  repositoryUrl: string | undefined;
  navigation: Navigation;
  /** Of the generated classes, for the search. */
  classNames: string[];
}

/** Pages are written for GitHub, where braces mean nothing. Vue would run what is between two pairs of them. */
function keepBraces(markdown: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline']) {
    const render = markdown.renderer.rules[name];
    if (render) markdown.renderer.rules[name] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}

export function siteConfig({ base, repositoryUrl, navigation, classNames }: SiteData): UserConfig<DefaultTheme.Config> {
  const classSections = classNames
    .map((name) => `<h2>${name}<a class="header-anchor" href="#${name}"></a></h2>Javadoc`)
    .join('');
  return {
    title: 'bbmc',
    description: 'Minecraft plugins in TypeScript, on real Node.js',
    lang: 'en',
    base,
    head: [['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}icon.svg` }]],
    cacheDir: `${cache}/vite`,
    metaChunk: true,
    useWebFonts: false,
    ignoreDeadLinks: 'localhostLinks',
    markdown: {
      anchor: { slugify: (heading) => slug(heading) },
      attrs: { disable: true },
      theme: { light: 'github-light-default', dark: 'github-dark-default' },
      config: keepBraces,
    },
    // The search index is the one large file, and is loaded only when someone searches.
    vite: { build: { chunkSizeWarningLimit: 4000 } },
    themeConfig: {
      logo: { src: '/icon.svg', alt: '' },
      nav: [...navigation.nav, ...(repositoryUrl ? [{ text: 'GitHub', link: repositoryUrl }] : [])],
      sidebar: Object.fromEntries(
        navigation.sidebars.flatMap(({ paths, items }) => paths.map((path) => [path, items])),
      ),
      outline: [2, 3],
      search: {
        provider: 'local',
        options: {
          detailedView: false,
          _render(source, page, markdown) {
            // Colouring the code would be most of the work, and the index drops it.
            const { highlight } = markdown.options;
            const html = markdown.set({ highlight: null }).render(source, page);
            markdown.set({ highlight });
            if (page.frontmatter?.search === false) return '';
            return page.relativePath === 'reference/javadoc.md' ? html + classSections : html;
          },
          miniSearch: {
            searchOptions: {
              combineWith: 'AND',
              // The manual comes before the reference, and that before the thousands of Java classes.
              boostDocument: (id: string) =>
                id.includes('/javadoc.html#') ? 0.3 : id.includes('/reference/') ? 0.6 : 1,
            },
          },
        },
      },
    },
  };
}

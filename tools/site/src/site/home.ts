// The home page has docs/README.md's opening and its readers as cards, and then the README's plugin and its picture.
import type { Root } from 'mdast';
import type { Manual } from '../manual.js';
import { parse, plainText } from '../pages/markdown.js';
import { HOME, REFERENCE, readersOf } from '../pages/readers.js';
import { firstPlugin, PICTURE } from '../picture/plugin.js';
import { asHtml } from './navigation.js';
import { routeOf } from './routes.js';

export function homePage({ files, written }: Manual): { frontmatter: object; tree: Root } {
  const [headline, tagline] = (written.get(HOME)?.children ?? [])
    .filter((node) => node.type === 'paragraph')
    .map((node) => asHtml(plainText(node)));
  const cards = readersOf(written).flatMap(({ name, summary, wayIn }) =>
    wayIn ? { title: asHtml(name), details: asHtml(summary), link: routeOf(wayIn.page), linkText: wayIn.title } : [],
  );
  const actions = [
    { theme: 'brand', text: 'Get started', link: cards[0]?.link ?? '/' },
    { theme: 'alt', text: 'Overview and limits', link: routeOf('README.md') },
    { theme: 'alt', text: 'Reference', link: routeOf(REFERENCE) },
  ];
  const showcase = `<div class="showcase">

\`\`\`ts
${firstPlugin(files)}
\`\`\`

![The plugin under bbmc dev: a command, a blocked break, a reload on save, and an error with its line](/${PICTURE})

</div>`;
  return {
    frontmatter: {
      layout: 'home',
      hero: { name: 'bbmc', text: headline?.replace(/\.$/, ''), tagline, actions },
      features: cards,
    },
    tree: parse(showcase),
  };
}

// A page as GitHub reads it: its title, its anchors and its links.
import GithubSlugger from 'github-slugger';
import type { Nodes, Root } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { visit } from 'unist-util-visit';

const processor = remark().use(remarkGfm, { tablePipeAlign: false }).freeze();
const COMMENT = /<!--[\s\S]*?-->/g;

/** Comments are left out, so that nothing in one counts as a link or reaches the site. */
export function parse(text: string): Root {
  const tree = processor.parse(text);
  visit(tree, 'html', (node) => {
    node.value = node.value.replace(COMMENT, '');
  });
  return tree;
}

export const print = (tree: Root): string => processor.stringify(tree);

export const plainText = (node: Nodes | Nodes[]): string => textOf(node, { includeHtml: false });

export function titleOf(tree: Root): string | undefined {
  const heading = tree.children.find((node) => node.type === 'heading' && node.depth === 1);
  return heading && plainText(heading);
}

export function anchorsOf(tree: Root): Set<string> {
  const slugger = new GithubSlugger();
  const anchors = new Set<string>();
  visit(tree, (node) => {
    if (node.type === 'heading') anchors.add(slugger.slug(plainText(node)));
    if (node.type !== 'html') return;
    for (const [, id = ''] of node.value.matchAll(/<a\s[^>]*\b(?:id|name)="([^"]+)"/g)) anchors.add(id);
  });
  return anchors;
}

export interface Link {
  url: string;
  text: string;
  line: number;
  /** The browser loads it with the page. */
  embedded: boolean;
  /** Changes the link in its tree. */
  pointAt(url: string): void;
}

export function linksOf(tree: Nodes): Link[] {
  const images = new Set<string>();
  visit(tree, 'imageReference', ({ identifier }) => void images.add(identifier));

  const links: Link[] = [];
  visit(tree, (node) => {
    const line = node.position?.start.line ?? 1;
    if (node.type === 'link' || node.type === 'image' || node.type === 'definition') {
      const embedded = node.type === 'image' || (node.type === 'definition' && images.has(node.identifier));
      links.push({ url: node.url, text: plainText(node), line, embedded, pointAt: (url) => (node.url = url) });
    } else if (node.type === 'html') {
      for (const [attribute, name, , url = ''] of node.value.matchAll(/\b(href|src|srcset)=(["'])(.*?)\2/g)) {
        const pointAt = (to: string) => (node.value = node.value.replace(attribute, () => `${name}="${to}"`));
        links.push({ url, text: '', line, embedded: name !== 'href', pointAt });
      }
    }
  });
  return links;
}

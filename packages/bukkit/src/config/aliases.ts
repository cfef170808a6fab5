import type { Alias, Document, Node } from 'yaml';
import { yaml } from './yaml.js';

/** What each alias stands for, found in one pass: each `resolve` of the library's walks the whole document. */
export function aliasTargets(document: Document): Map<Alias, Node | undefined> {
  const targets = new Map<Alias, Node | undefined>();
  const anchors = new Map<string, Node>();
  yaml().visit(document, {
    Node(_, node) {
      if (yaml().isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

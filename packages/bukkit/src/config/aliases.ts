import type { Document, Node } from 'yaml';
import { InvalidValueError } from '../errors.js';
import { yaml } from './yaml.js';

const maxExpansions = 10_000;

/** Runs an edit so that it cannot spread to other settings: an alias whose anchor it changes gets the old value. */
export function editBehindAliases(document: Document, edit: () => void): void {
  const { visit, isAlias } = yaml();
  const before = new Map<string, Node>();
  visit(document, {
    Value(_, node) {
      if (node.anchor) before.set(node.anchor, node.clone() as Node);
    },
  });
  edit();
  if (before.size === 0) return;

  const intact = new Set<string>();
  let expansions = 0;
  visit(document, {
    Node(_, node) {
      if (!isAlias(node)) {
        if (node.anchor && JSON.stringify(node) === JSON.stringify(before.get(node.anchor))) intact.add(node.anchor);
        return undefined;
      }
      if (intact.has(node.source)) return undefined;
      if (++expansions > maxExpansions) throw new InvalidValueError(`Too much refers to &${node.source} to change it.`);
      const copy = before.get(node.source)?.clone() as Node | undefined;
      return (
        copy && Object.assign(copy, { anchor: undefined, comment: node.comment, commentBefore: node.commentBefore })
      );
    },
  });
}

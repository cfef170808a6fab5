import type { Alias, Document, Node, Scalar } from 'yaml';
import { InvalidValueError } from '../../errors.js';
import type { Splice } from '../../files/splices.js';
import { yaml } from '../yaml.js';
import type { Editor } from './editor.js';

/** Aliases let a small file stand for any number of values. */
const maxSpelled = 200_000;

/**
 * The splices that must come before an editor's own, so that those cannot spread to other settings: each alias that
 * they would affect is replaced by a copy of what it stands for, spelled as the owner spelled it.
 */
export function detachAliases(document: Document, { targets, changed, displaced, unspelled }: Editor): Splice[] {
  if (targets.size === 0 && unspelled.size === 0) return [];
  const { visit, isAlias, isScalar, isPair, isSeq, isMap } = yaml();
  const affected = new Set(changed);
  const detached = new Set<Node>();
  const insideDetached = new Set<Node>();
  visit(document, {
    Node(_, node, path) {
      if ([node, ...path].some((each) => displaced.has(each))) affected.add(node);
      if (path.some((parent) => detached.has(parent as Node))) {
        affected.add(node);
        insideDetached.add(node);
      } else if (unspelled.has(node) || (isAlias(node) && (affected.has(node) || affected.has(targets.get(node))))) {
        detached.add(node);
      }
    },
  });

  let spelled = 0;
  const spell = (node: unknown, parents: readonly unknown[]): string => {
    if (++spelled > maxSpelled || parents.includes(node)) {
      throw new InvalidValueError('The value was not saved: too much refers to it through aliases.');
    }
    const inner = (child: unknown) => spell(child, [...parents, node]);
    if (isAlias(node)) return inner(targets.get(node));
    if (isPair(node)) return `${inner(node.key)}: ${inner(node.value)}`;
    if (isSeq(node)) return `[${node.items.map((item) => inner(item) || "''").join(', ')}]`;
    if (isMap(node)) return `{${node.items.map(inner).join(', ')}}`;
    return isScalar(node) ? spellScalar(node) : '';
  };
  const over = ({ range }: Node, text: string) => ({ start: range?.[0] as number, end: range?.[1] as number, text });
  const splices = Array.from(detached, (node) => over(node, spell(node, [])));

  // Bare text after an anchor that nothing uses looks like a colour code, and is refused.
  const unused = new Set(targets.values());
  const isGone = (alias: Alias) => detached.has(alias) || insideDetached.has(alias);
  for (const [alias, target] of targets) if (!isGone(alias)) unused.delete(target);
  for (const node of unused) {
    if (!isScalar(node) || node.type !== 'PLAIN' || insideDetached.has(node)) continue;
    if (typeof node.value === 'string' || !node.source) splices.push(over(node, quote(node)));
  }
  return splices;
}

/** On one line, and fit to stand in brackets. */
function spellScalar(scalar: Scalar): string {
  const typed = scalar.srcToken?.type === 'block-scalar' ? undefined : (scalar.srcToken as { source?: string })?.source;
  if (scalar.type === 'PLAIN' ? !scalar.source : typed === undefined) return scalar.source ? quote(scalar) : '';
  const fits = scalar.type === 'PLAIN' ? /^[^\n,[\]{}]*$/ : /^[^\n]*$/;
  return typed !== undefined && fits.test(typed) ? typed : quote(scalar);
}

function quote({ source }: Scalar): string {
  return source ? JSON.stringify(source) : ' ""';
}

import type { ClientType } from '../argument.js';
import { type CommandNode, isFreeAtEnd, type Parameter } from '../tree.js';

/** `word` is anything up to a space, `string` a word or a string in quotes, and `rest` the rest of the line. */
export type OutlineType = ClientType | { readonly kind: 'word' | 'string' | 'rest' };

/** A node of the tree that clients are sent. */
export interface Outline {
  readonly name: string;
  /** Absent for a literal. */
  readonly type?: OutlineType;
  readonly permission?: string;
  /** Whether the line may end here. */
  readonly complete: boolean;
  /** Whether the client asks the server what to offer. */
  readonly asks?: boolean;
  readonly children: readonly Outline[];
}

/** A command or a subcommand, under one of its labels. */
export function outlineOf(node: CommandNode, label: string): Outline {
  const subcommands = node.children.flatMap((child) =>
    [child.name, ...child.aliases].map((name) => outlineOf(child, name)),
  );
  const parameters = node.handler ? (node.parameters ?? [rawWords]) : [];
  // Brigadier would merge an argument with a literal of the same name.
  const own = chainOf(parameters, node.options.complete !== undefined).map((first) =>
    subcommands.some(({ name }) => name === first.name) ? { ...first, name: `${first.name} ` } : first,
  );
  const { permission } = node.options;
  return { name: label, permission, complete: mayEndBefore(parameters), children: [...subcommands, ...own] };
}

const rawWords: Parameter = { name: 'args', span: 'rest', absent: { value: '' }, parse: String };

const mayEndBefore = ([next]: readonly Parameter[]) => next === undefined || next.absent !== undefined;

function chainOf([parameter, ...later]: readonly Parameter[], completes: boolean): Outline[] {
  if (!parameter) return [];
  const { span, client, hint, suggest, soundOffers } = parameter;
  const name = hint ?? parameter.name;
  // The client knows more than the server's offers do: the block that is aimed at, and the options of selectors.
  const clientKnows = (client?.kind === 'position' || client?.kind === 'entities') && soundOffers !== false;
  const asks = !clientKnows && (suggest !== undefined || completes);
  const type = typeOf(parameter, later.length === 0);
  let node: Outline = { name, type, asks, complete: mayEndBefore(later), children: chainOf(later, completes) };
  for (let word = typeof span === 'number' && !client ? span : 1; word > 1; word--) {
    node = { name, type, asks, complete: false, children: [{ ...node, name: `${name} ${word}` }] };
  }
  return [node];
}

function typeOf(parameter: Parameter, isLast: boolean): OutlineType {
  const { span, client } = parameter;
  if (client) return client;
  if (span === 'rest' || (isLast && isFreeAtEnd(parameter))) return { kind: 'rest' };
  return { kind: typeof span === 'number' ? 'word' : 'string' };
}

// The members that Java does not declare: a brand for each class, and the protocols that the bridge adds to wrappers.
import type { ClassType, JavaType } from '../signatures/model.js';
import { stringLiteral } from './identifiers.js';
import { type TypeText, union } from './type-text.js';

export interface Protocol {
  /** The property, as it is written in a class. */
  key: string;
  /** Its signature, from the class's type arguments. */
  signature(args: string[], text: TypeText): string;
}

const iterates = (element: (args: string[]) => string): Protocol => ({
  key: '[Symbol.iterator]',
  signature: (args, { names }) => `(): ${names.ofGlobal('IterableIterator')}<${element(args)}>`,
});

const then: Protocol = {
  key: 'then',
  signature: ([value], { names }) => {
    const like = names.ofGlobal('PromiseLike');
    const onValue = `onValue?: ((value: ${value}) => A$ | ${like}<A$>) | null`;
    const onError = `onError?: ((error: unknown) => B$ | ${like}<B$>) | null`;
    return `<A$ = ${value}, B$ = never>(${onValue}, ${onError}): ${names.ofGlobal('Promise')}<A$ | B$>`;
  },
};

const protocols = new Map<string, Protocol>([
  ['java.lang.Iterable', iterates(union)],
  ['java.util.Iterator', iterates(union)],
  ['java.util.Enumeration', iterates(union)],
  ['java.util.stream.BaseStream', iterates(([element]) => `${element}`)],
  ['java.util.Map', iterates((args) => `[${args.join(', ')}]`)],
  ['java.util.Map$Entry', iterates(union)],
  ['java.util.concurrent.CompletionStage', then],
]);

/**
 * The brand keeps apart classes that have the same members, and holds the type arguments so that they can be inferred.
 * Editors do not offer a property whose name starts with a space.
 */
function brand(name: string): Protocol {
  return {
    key: stringLiteral(` ${name}`),
    signature: (args) => `(${args.map((type, at) => `_${at}: ${type}`).join(', ')}): void`,
  };
}

export function protocolsOf({ name }: ClassType): Protocol[] {
  const protocol = protocols.get(name);
  return protocol ? [brand(name), protocol] : [brand(name)];
}

export function protocolText(protocol: Protocol, args: readonly JavaType[], text: TypeText): string {
  return protocol.signature(
    args.map((type) => union(text.output(type))),
    text,
  );
}

// What a callback returns, as the declaration of its method wants it.

import type { JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import * as runtime from '../generated/operations.js';
import type { Peer } from '../objects/peer-table.js';
import { holdsBox, NO_BINDINGS, signatureOf, substitute, variablesIn } from '../reflection/generics.js';
import { typeById } from '../reflection/java-type.js';
import type { Member } from '../reflection/member.js';
import { INT } from '../reflection/primitives.js';
import { drainedFor } from './iterables.js';
import { mayHaveNumbers, retype } from './retype.js';
import { bindingsOf, canTell, subtypesCanTell } from './type-arguments.js';

/** `called` is the object that was called, if the peer was told. */
export function resultAsDeclared(returned: unknown, method: Member, peer: Peer, called?: JavaObject): unknown {
  if (method.returns.primitive) return isComparison(returned, method) ? signOf(returned as number) : returned;
  if (!mayHaveNumbers(returned)) return returned;
  const result = drainedFor(returned, method.returns);
  const declared = signatureOf(method)?.returns;
  if (!declared) return result;
  const mayAsk = peer.wantsSelf || subtypesCanTell(typeById(method.owner));
  if (!mayAsk && !holdsBox(declared)) return result;
  const variables = variablesIn(declared);
  const self = mayAsk && variables.length > 0 ? (called ?? runtime.ownerOf(peer.id as number)) : null;
  const bindings = self && canTell(self[TYPE], variables) ? bindingsOf(self) : NO_BINDINGS;
  return retype(result, substitute(declared, bindings), () => `The result of ${method.name}`);
}

/** Whether this is the result of a comparison, of which only the sign counts, and is no `int`. */
function isComparison(result: unknown, { name, owner, returns }: Member): boolean {
  if (typeof result === 'number' ? (result | 0) === result : typeof result !== 'bigint') return false;
  const contract = name === 'compare' ? 'java.util.Comparator' : name === 'compareTo' ? 'java.lang.Comparable' : '';
  return returns.primitive === INT && typeById(owner).supertypeNames.has(contract);
}

/** NaN is 0, as for `Array.prototype.sort`. */
function signOf(result: number | bigint): number {
  return result < 0 ? -1 : result > 0 ? 1 : 0;
}

// The JavaScript values that Java holds. Each is kept until Java has collected its bbmc.runtime.Peer.

import * as runtime from '../generated/operations.js';
import type { Member } from '../reflection/member.js';
import { countSharers } from '../threads/sharing.js';

export interface Peer {
  /** Its number, once it is stored. */
  id?: number;
  /** A thrown value, a lent buffer, or whatever `call` needs. */
  value: unknown;
  /** What Java may call, by number. */
  readonly methods?: readonly Member[];
  call?(method: Member, args: unknown[]): unknown;
  /** The function to which `call` only passes its arguments, if it does no more. */
  readonly plainFunction?: ((...args: unknown[]) => unknown) | undefined;
  /** The first argument of each call is the object that was called. */
  readonly wantsSelf?: boolean;
  /** Any thread may call it. */
  readonly shared?: boolean;
  onFreed?(): void;
}

const peers: (Peer | undefined)[] = [];
const freeIds: number[] = [];

export function storePeer(peer: Peer): number {
  const id = freeIds.pop() ?? peers.length;
  peer.id = id;
  peers[id] = peer;
  if (peer.shared) countSharers(1);
  return id;
}

export function peerAt(id: number): Peer {
  return peers[id] as Peer;
}

export function peerCount(): number {
  return peers.length - freeIds.length;
}

export function reapPeers(): void {
  for (const id of runtime.reap()) {
    const peer = peerAt(id);
    peers[id] = undefined;
    freeIds.push(id);
    if (peer.shared) countSharers(-1);
    peer.onFreed?.();
  }
}

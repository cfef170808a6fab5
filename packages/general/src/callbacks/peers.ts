// The JavaScript values that Java holds. Each is kept until Java has collected its bbmc.runtime.Peer.
import { operation, operationAs } from '../frame/call.js';
import { connect } from '../frame/connection.js';
import type { Mode } from '../frame/layout.js';
import type { Temporary } from '../frame/temporary.js';
import { collectGarbage } from '../objects/collector.js';
import type { JavaObject } from '../objects/java-object.js';
import type { Member } from '../overloads/member.js';
import { countSharers } from './sharing.js';

export interface Peer {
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

const HEAP_CHECK_INTERVAL = 64;

const peers: (Peer | undefined)[] = [];
const freeIds: number[] = [];
let untilHeapCheck = HEAP_CHECK_INTERVAL;
let heapFloor = 0;

export function addPeer(peer: Peer): number {
  connect();
  if (--untilHeapCheck === 0) relieveHeap();
  const id = freeIds.pop() ?? peers.length;
  peers[id] = peer;
  if (peer.shared) countSharers(1);
  return id;
}

/** Makes the peer's Java half. Each peer gets exactly one. */
export function peerObject(id: number, mode: Mode): JavaObject | Temporary {
  return operationAs(mode, 'peer', id, peerAt(id).wantsSelf === true) as JavaObject | Temporary;
}

export function peerAt(id: number): Peer {
  return peers[id] as Peer;
}

export function peerCount(): number {
  return peers.length - freeIds.length;
}

export function reapPeers(): void {
  for (const id of operation('reap') as Int32Array) {
    const peer = peerAt(id);
    peers[id] = undefined;
    freeIds.push(id);
    if (peer.shared) countSharers(-1);
    peer.onFreed?.();
  }
}

/** A small Java object can pin a large closure, and Java sees only its own. */
function relieveHeap(): void {
  untilHeapCheck = HEAP_CHECK_INTERVAL;
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
  heapFloor = Math.min(heapFloor, used);
  if (used - heapFloor < Math.max((limit - heapFloor) / 3, limit / 32)) return;
  heapFloor = used;
  collectGarbage();
}

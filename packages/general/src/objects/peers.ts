// Makes the peers by which Java holds JavaScript's values.

import type { JavaObject } from '../base/java-object.js';
import { connect } from '../frame/connection.js';
import type { Temporary } from '../frame/operands.js';
import * as runtime from '../generated/operations.js';
import { collectGarbage } from './collector.js';
import { type Peer, peerAt, storePeer } from './peer-table.js';

const HEAP_CHECK_INTERVAL = 64;

let untilHeapCheck = HEAP_CHECK_INTERVAL;
let heapFloor = 0;

export function addPeer(peer: Peer): number {
  connect();
  if (--untilHeapCheck === 0) relieveHeap();
  return storePeer(peer);
}

/** Makes the peer's Java half, on its way to one call. Each peer gets exactly one. */
export function temporaryPeer(id: number): Temporary {
  return runtime.newTemporaryPeer(id, peerAt(id).wantsSelf === true);
}

/** The same, with a wrapper. */
export function peerObject(id: number): JavaObject {
  return runtime.newPeer(id, peerAt(id).wantsSelf === true);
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

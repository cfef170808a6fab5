// A subclass's instance keeps its Java object alive, and the Java object must keep the instance's fields alive: a cycle
// that neither collector can see through. So for a full collection each instance's fields are set aside, and the
// instance is let go. If V8 takes it, it is dormant: its Java object is free to be collected, and if Java uses that
// object again instead, a new instance is made from the fields. Nothing could have told the two instances apart.

import type { JavaObject } from '../base/java-object.js';
import { HANDLE } from '../base/symbols.js';
import { native } from '../frame/connection.js';
import { requestFullCollection } from './pace.js';
import type { Peer } from './peer-table.js';

class Remains {
  readonly prototype: object;
  readonly properties: PropertyDescriptorMap;
  readonly extensible: boolean;

  constructor(instance: JavaObject) {
    this.prototype = Object.getPrototypeOf(instance);
    this.properties = { ...Object.getOwnPropertyDescriptors(instance), [HANDLE]: handleProperty };
    this.extensible = Object.isExtensible(instance);
  }

  revive(): JavaObject {
    const instance = Object.create(this.prototype, this.properties);
    return this.extensible ? instance : Object.preventExtensions(instance);
  }
}

const handleProperty = { value: 0, writable: true, enumerable: true, configurable: true };
const TRIAL_INTERVAL = 8192;

export interface InstancePeer extends Peer {
  value: JavaObject | Remains;
}

const watched = new Set<InstancePeer>();
let untilTrial = TRIAL_INTERVAL;

export function watchInstance(peer: InstancePeer): void {
  watched.add(peer);
  if (--untilTrial === 0) requestFullCollection();
}

export function forgetInstance(peer: InstancePeer): void {
  watched.delete(peer);
}

export function awaken(peer: InstancePeer): JavaObject {
  if (peer.value instanceof Remains) peer.value = peer.value.revive();
  return peer.value;
}

export function copyOf({ value }: InstancePeer): JavaObject {
  return (value instanceof Remains ? value : new Remains(value)).revive();
}

/** Runs a full collection, which must be synchronous, so that no field changes while it is set aside. */
export function withInstancesAtRisk(collect: () => void): void {
  const atRisk = setAside();
  collect();
  let survivors = 0;
  for (const [peer, handle] of atRisk) {
    const instance = native.lookup(handle) as JavaObject | undefined;
    if (instance === undefined) continue;
    peer.value = instance;
    survivors++;
  }
  untilTrial = TRIAL_INTERVAL + survivors;
}

// A function of its own, so that no instance is left in the caller's frame.
function setAside(): [InstancePeer, handle: number][] {
  const atRisk: [InstancePeer, number][] = [];
  for (const peer of watched) {
    const { value } = peer;
    if (value instanceof Remains || value[HANDLE] === 0) continue;
    atRisk.push([peer, value[HANDLE]]);
    peer.value = new Remains(value);
  }
  return atRisk;
}

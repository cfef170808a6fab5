// The classes of bbmc.runtime.chains, which generate the code that calls the getters.
import type { JavaObject } from '../base/java-object.js';
import { importClass } from '../classes/import-class.js';
import * as runtime from '../generated/operations.js';
import { outsideLocalFrames } from '../objects/local-frames.js';

export interface JavaChain extends JavaObject {
  type(): JavaObject;
  follow(names: readonly string[]): JavaChain | null;
  narrow(type: JavaObject): JavaChain;
  getters(): string[];
}

export interface JavaRow extends JavaObject {
  receiverType(): JavaObject;
  sendingTo(receiver: JavaObject, onFault: JavaObject): JavaObject;
}

/** A `Condition`. */
export type Test = JavaObject;

interface JavaSide {
  /** This realm's `Chains`. */
  readonly chains: JavaObject;
  readonly Chain: new (start: JavaObject) => JavaChain;
  readonly Filter: new (chains: JavaObject, test: Test, onFault: JavaObject) => JavaObject;
  readonly Row: new (chains: JavaObject, start: JavaChain, cells: JavaChain[]) => JavaRow;
  readonly Columns: new (chains: JavaObject, start: JavaChain, numbers: JavaChain[], others: JavaChain[]) => JavaObject;
  readonly Condition: {
    at(chain: JavaChain, inner: Test): Test;
    all(parts: Test[]): Test;
    any(choices: Test[]): Test;
    not(inner: Test): Test;
    isNull(): Test;
    between(low: number, withLow: boolean, high: number, withHigh: boolean): Test;
    betweenLongs(min: bigint, max: bigint): Test;
    amongNumbers(values: Float64Array): Test;
    amongLongs(values: BigInt64Array): Test;
    among(values: unknown[]): Test;
  };
}

let loaded: JavaSide | undefined;

export function javaSide(): JavaSide {
  loaded ??= outsideLocalFrames(loadClasses);
  return loaded;
}

function loadClasses(): JavaSide {
  const loader = runtime.runtimeLoader() as JavaObject & { loadClass(name: string): JavaObject };
  const load = (name: string) => importClass(loader.loadClass(`bbmc.runtime.chains.${name}`));
  const { access } = runtime.realm() as JavaObject & { access: JavaObject };
  const [Chains, Chain, Filter, Row, Columns, Condition] = 'Chains Chain Filter Row Columns Condition'
    .split(' ')
    .map(load);
  return { chains: new Chains(access), Chain, Filter, Row, Columns, Condition };
}

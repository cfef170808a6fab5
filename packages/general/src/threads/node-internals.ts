// Node has no public way to move async scopes, and from version 24 on no deprecated one. The function that gives its
// own modules their bindings is in the closure of `process._linkedBinding`, where an inspector session within this thread,
// which opens no port, can read it.
import type { Runtime, Session } from 'node:inspector';

type Loader = (name: string) => unknown;

const HAND_OVER = 'bbmc.internalBinding';

let loader: Loader | null | undefined;

/** Undefined if this Node has no such binding, or was built without the inspector. */
export function internalBinding<T>(name: string): T | undefined {
  if (loader === undefined) loader = findLoader();
  try {
    return loader?.(name) as T | undefined;
  } catch {
    return undefined;
  }
}

function findLoader(): Loader | null {
  let session: Session | undefined;
  try {
    session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
    return loaderThrough(session);
  } catch (error) {
    process.emitWarning(`AsyncLocalStorage and AsyncResource are not safe on Java's threads in this Node: ${error}`);
    return null;
  } finally {
    session?.disconnect();
  }
}

function loaderThrough(session: Session): Loader {
  // A session on the thread that it inspects is answered before `post` returns.
  const ask = <T>(method: string, parameters: object): T => {
    let answer: object | undefined;
    session.post(method, parameters, (_error, result) => {
      answer = result;
    });
    return answer as T;
  };
  const propertiesOf = (object: Runtime.RemoteObject | undefined): Runtime.GetPropertiesReturnType =>
    ask('Runtime.getProperties', { objectId: object?.objectId, ownProperties: true });

  const { result } = ask<Runtime.EvaluateReturnType>('Runtime.evaluate', { expression: 'process._linkedBinding' });
  const scopes = propertiesOf(result).internalProperties?.find(({ name }) => name === '[[Scopes]]');
  for (const scope of propertiesOf(scopes?.value).result) {
    const found = propertiesOf(scope.value).result.find(({ name }) => name === 'internalBinding');
    if (!found) continue;
    const functionDeclaration = `function () { globalThis[Symbol.for('${HAND_OVER}')] = this; }`;
    ask('Runtime.callFunctionOn', { objectId: found.value?.objectId, functionDeclaration });
    const handed: Loader = Reflect.get(globalThis, Symbol.for(HAND_OVER));
    Reflect.deleteProperty(globalThis, Symbol.for(HAND_OVER));
    return handed;
  }
  throw new Error('its internalBinding was not found.');
}

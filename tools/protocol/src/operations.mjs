// What JavaScript asks of the Java runtime itself. Each entry becomes a typed TypeScript function, and a call of the
// Java method that it names, so both compilers check it. An operation keeps the turn unless it says otherwise, so no
// other thread sees the bridge's own bookkeeping half done.

/** @typedef {{ typescript: string, java: string }} Kind */
/** @typedef {Kind & { rest?: 'types' | 'wires' }} Parameter */
/** @typedef {Kind & { mode?: string, read?: 'json' | 'values' | 'unread' }} Result */
/**
 * @typedef {object} Operation
 * @property {string} method the Java method, from `realm` or from a class of the runtime
 * @property {Record<string, Parameter>} parameters
 * @property {Result} result
 * @property {'may' | 'always'} [waits] it runs the program's own Java code, which may wait, or always lets others in
 */

/** @type {(typescript: string, java: string) => Kind} */
const kind = (typescript, java) => ({ typescript, java });
/** @type {(result: Result) => Result} */
const orNull = (result) => ({ ...result, typescript: `${result.typescript} | null` });

const int = kind('number', 'Integer');
const boolean = kind('boolean', 'Boolean');
const string = kind('string', 'String');
const type = kind('TypeNumber', 'Class<?>');
const nothing = kind('void', 'void');

/** As a parameter: an object of this Java type, by its wrapper or by a handle. */
const reference = (java = 'Object') => kind('Reference', java);
/** @type {Parameter} */
const types = { ...kind('readonly TypeNumber[]', 'Class<?>'), rest: 'types' };
/** @type {Parameter} */
const wires = { ...kind('readonly Wire[]', 'Object'), rest: 'wires' };
const wire = kind('Wire', 'Object');

/** As a call's result is converted. */
const value = kind('unknown', 'Object');
const object = { ...kind('JavaObject', 'Object'), mode: 'AS_OBJECT' };
const temporary = { ...kind('Temporary', 'Object'), mode: 'AS_TEMPORARY' };
/** @type {(description: string) => Result} */
const json = (description) => ({ ...kind(description, 'Object'), read: 'json' });
const members = json('MemberDescription[]');

/** @type {(method: string, parameters: Operation['parameters'], result: Result, waits?: Operation['waits']) => Operation} */
const operation = (method, parameters, result, waits) => ({ method, parameters, result, ...(waits && { waits }) });

/** @type {Record<string, Operation>} */
export const operations = {
  realm: operation('realm.self', {}, object),
  runtimeLoader: operation('Realm.runtimeLoader', {}, object),
  classLoader: operation('realm.access.loader', {}, object),
  setClassLoader: operation('realm.setLoader', { loader: reference('ClassLoader') }, nothing),
  usesUpcalls: operation('Upcalls.areInUse', {}, boolean),
  runShutdownHooks: operation('Realm.runShutdownHooks', {}, nothing, 'may'),

  isTurnWanted: operation('realm.hosting.isTurnWanted', {}, boolean),
  linger: operation('realm.gate.linger', {}, nothing, 'always'),
  runSynchronized: operation('Monitors.run', { monitor: reference(), body: reference('Runnable') }, nothing, 'may'),

  findClass: operation('realm.types.find', { name: string }, orNull(int)),
  nestedClass: operation('realm.types.nested', { outer: type, name: string }, orNull(int)),
  arrayType: operation('realm.types.arrayOf', { component: type }, int),
  typeId: operation('realm.types.idOf', { classObject: reference('Class<?>') }, int),
  ownsItsName: operation('realm.types.ownsItsName', { type }, boolean),
  defineClass: operation(
    'Access.define',
    { loader: reference('ClassLoader'), file: reference('byte[]') },
    temporary,
    'may',
  ),
  describeType: operation('realm.types.describe', { type }, json('TypeDescription')),
  memberNames: operation('TypeTable.names', { type, statics: boolean }, json('MemberNames')),

  overloads: operation('realm.invokers.overloads', { type, name: string }, members),
  inherited: operation('realm.invokers.inherited', { type, name: string }, members),
  methods: operation('realm.invokers.methods', { type, name: string }, members),
  nonvirtual: operation('realm.invokers.nonvirtual', { type, name: string }, members),
  constructors: operation('realm.invokers.constructors', { type }, members),
  getter: operation('realm.invokers.getter', { type, name: string }, members),
  setter: operation('realm.invokers.setter', { type, name: string }, members),
  functionalMethod: operation('realm.invokers.functional', { type }, orNull(json('MemberDescription'))),

  methodGenerics: operation(
    'realm.types.generics.ofMethod',
    { owner: type, name: string, descriptor: string },
    orNull(json('GenericSignature')),
  ),
  fieldGenerics: operation(
    'realm.types.generics.ofField',
    { owner: type, name: string },
    orNull(json('GenericSignature')),
  ),
  classGenerics: operation('realm.types.generics.ofClass', { type }, json('ClassGenerics')),
  hasSharedInstances: operation('SharedInstances.mayInclude', { type }, boolean),
  isSharedInstance: operation('SharedInstances.includes', { object: reference() }, boolean, 'may'),
  strayBox: operation('Boxes.stray', { container: reference(), values: boolean, box: type }, orNull(string), 'may'),
  widenKeys: operation('Boxes.widen', { container: reference(), coming: boolean, mayChange: boolean }, boolean, 'may'),

  free: operation('realm.handles.free', { handle: int }, nothing),
  freeAll: operation('realm.handles.freeAll', { handles: reference('int[]') }, nothing),
  handleCount: operation('realm.handles.size', {}, int),
  collectGarbage: operation('realm.peers.collect', {}, boolean),
  newPeer: operation('realm.peers.create', { id: int, wantsSelf: boolean }, object),
  newTemporaryPeer: operation('realm.peers.create', { id: int, wantsSelf: boolean }, temporary),
  ownerOf: operation('realm.peers.ownerOf', { peer: int }, orNull(object)),
  claim: operation('realm.peers.claim', { instance: reference() }, orNull(int)),
  separate: operation('realm.peers.separate', { clone: reference(), peer: reference('Peer') }, int),
  lend: operation('realm.peers.lend', { peer: int, buffer: reference('java.nio.ByteBuffer') }, object),
  reap: operation('realm.peers.reap', {}, kind('Int32Array', 'int[]')),

  asValue: operation('Values.same', { object: reference() }, value),
  asObject: operation('Values.same', { value: wire }, orNull(object)),
  referent: operation('Values.referent', { holder: reference() }, orNull(object)),
  newArray: operation('java.lang.reflect.Array.newInstance', { component: type, length: int }, object),
  arrayLength: operation('java.lang.reflect.Array.getLength', { array: reference() }, int),
  element: operation(
    'java.lang.reflect.Array.get',
    { array: reference(), index: int },
    { ...value, mode: 'LIVE_ARRAYS' },
  ),
  pack: operation('Containers.pack', { component: type, length: int, first: wires }, temporary),
  fill: operation('Containers.copy', { array: reference(), index: int, elements: wires }, nothing),
  copyInto: operation('Containers.copy', { array: reference(), index: int, source: wire }, nothing),
  unpack: operation(
    'Containers.unpack',
    { array: reference('Object[]'), from: int },
    { ...kind('void', 'Frame.Several'), read: 'unread' },
  ),
  newList: operation('Containers.list', { elements: reference('Object[]') }, temporary),
  // A set or a map asks its elements for their hash codes, which may wait for a lock.
  newSet: operation('Containers.set', { elements: reference('Object[]') }, temporary, 'may'),
  newMap: operation('Containers.map', { keysAndValues: reference('Object[]') }, temporary, 'may'),
  flatten: operation('Containers.flatten', { container: reference() }, value, 'may'),

  readRow: operation(
    'Row.send',
    { row: reference('Row'), source: reference() },
    { ...kind('unknown[]', 'Frame.Several'), read: 'values' },
    'may',
  ),
  readColumns: operation(
    'Columns.send',
    { columns: reference('Columns'), container: reference(), spare: reference('double[]'), most: int },
    { ...kind('unknown[]', 'Frame.Several'), mode: 'LIVE_ARRAYS', read: 'values' },
    'may',
  ),

  wrapError: operation('Exceptions.wrap', { peer: reference('Peer'), message: string, stack: string }, object),
  describeThrown: operation(
    'realm.exceptions.describe',
    { throwable: reference('Throwable') },
    {
      ...kind('[peer: number | null, message: string | null, cause: JavaObject | null]', 'Frame.Several'),
      read: 'values',
    },
  ),
  stackTrace: operation('Exceptions.stackTrace', { throwable: reference('Throwable') }, string),
  suppressedTrace: operation('Exceptions.suppressedTrace', { throwable: reference('Throwable') }, string),

  overridable: operation('realm.extensions.overridable', { bases: types }, members),
  extend: operation('realm.extensions.define', { label: string, chosen: reference('int[]'), bases: types }, int),
  declareClass: operation(
    'realm.extensions.declare',
    { plan: reference('java.util.Map<String, Object>'), bases: types },
    int,
  ),
  linkClass: operation(
    'realm.extensions.link',
    { type, methods: reference('Peer'), statics: reference('Peer'), named: types },
    nothing,
    'may',
  ),
  publishClass: operation('realm.extensions.publish', { type }, nothing),
  typeParameterCount: operation('realm.extensions.typeParameterCount', { type }, int),
  describeAnnotation: operation('realm.extensions.describeAnnotation', { type }, orNull(json('AnnotationDescription'))),

  watchStage: operation(
    'realm.completions.watch',
    { stage: reference('java.util.concurrent.CompletionStage<?>'), ticket: int },
    nothing,
    'may',
  ),
  nextFinished: operation('realm.completions.next', {}, orNull(int)),
  outcome: operation('realm.completions.outcome', {}, value),
  newFuture: operation('realm.completions.promise', {}, object),

  nativeMethods: operation('realm.natives.declared', { type }, orNull(members)),
  readNativeDeclarations: operation('realm.natives.read', { className: string }, orNull(json('NativeDeclarations'))),
  bindNative: operation('NativeMethods.bind', { type, method: string, peer: reference('Peer') }, nothing),
  retransform: operation('ClassFiles.retransform', { type }, nothing, 'may'),
  unbindNatives: operation('NativeMethods.unbindAll', { type }, nothing, 'may'),
  registerLibrary: operation(
    'realm.natives.register',
    {
      name: string,
      exports: reference('String[]'),
      link: reference('java.util.function.BiConsumer<Class<?>, String>'),
      onLoad: reference('Runnable'),
    },
    nothing,
    'may',
  ),
  launch: operation(
    'Program.launch',
    {
      mode: int,
      target: string,
      args: reference('String[]'),
      afterUncaught: reference('java.util.function.Consumer<Throwable>'),
    },
    nothing,
    'may',
  ),
};

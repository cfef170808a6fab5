// The JDK has no nullness annotations, so these are taken from its specification. Each applies to overrides too.
import { Hierarchy, parseMethodSignature, partAt, printMethodSignature } from '@bbmc/bindgen/internal';

/** The methods that may return null, as `name`, or as `name/ARITY` where only one overload may. */
const nullableResults = {
  'java.lang.Class': `getCanonicalName getClassLoader getComponentType componentType getDeclaringClass getEnclosingClass
    getEnclosingConstructor getEnclosingMethod getEnumConstants getGenericSuperclass getPackage getResource
    getResourceAsStream getSuperclass getPermittedSubclasses getRecordComponents getSigners forName/2`,
  'java.lang.ClassLoader':
    'findLoadedClass findLibrary findResource getDefinedPackage getName getParent getResource getResourceAsStream getSystemResource getSystemResourceAsStream',
  'java.lang.Integer': 'getInteger/1',
  'java.lang.Long': 'getLong/1',
  'java.lang.StackTraceElement': 'getClassLoaderName getFileName getModuleName getModuleVersion',
  'java.lang.System': 'clearProperty console getProperty getSecurityManager getenv/1 inheritedChannel setProperty',
  'java.lang.Thread': 'getContextClassLoader getDefaultUncaughtExceptionHandler getThreadGroup',
  'java.lang.ThreadLocal': 'get',
  'java.lang.Throwable': 'getCause getLocalizedMessage getMessage',
  'java.lang.ref.Reference': 'get',
  'java.lang.reflect.AnnotatedElement': 'getAnnotation getDeclaredAnnotation',
  'java.io.BufferedReader': 'readLine',
  'java.io.File': 'getParent getParentFile list listFiles',
  'java.net.InetSocketAddress': 'getAddress',
  'java.net.URI': `getAuthority getFragment getHost getPath getQuery getRawAuthority getRawFragment getRawPath getRawQuery
    getRawUserInfo getScheme getUserInfo`,
  'java.net.URL': 'getAuthority getQuery getRef getUserInfo',
  'java.nio.file.Path': 'getFileName getParent getRoot',
  'java.util.Deque': 'peekFirst peekLast pollFirst pollLast',
  'java.util.Dictionary': 'get put remove',
  'java.util.Map': 'compute computeIfPresent get merge put putIfAbsent remove replace',
  'java.util.NavigableMap': `ceilingEntry ceilingKey firstEntry floorEntry floorKey higherEntry higherKey lastEntry lowerEntry
    lowerKey pollFirstEntry pollLastEntry`,
  'java.util.NavigableSet': 'ceiling floor higher lower pollFirst pollLast',
  'java.util.Optional': 'orElse',
  'java.util.PriorityQueue': 'comparator',
  'java.util.Properties': 'getProperty',
  'java.util.Queue': 'peek poll',
  'java.util.Scanner': 'findInLine findWithinHorizon ioException',
  'java.util.SequencedMap': 'firstEntry lastEntry pollFirstEntry pollLastEntry putFirst putLast',
  'java.util.SortedMap': 'comparator',
  'java.util.SortedSet': 'comparator',
  'java.util.Spliterator': 'getComparator trySplit',
  'java.util.concurrent.CompletionService': 'poll',
  'java.util.concurrent.ConcurrentHashMap': 'search searchEntries searchKeys searchValues',
  'java.util.concurrent.PriorityBlockingQueue': 'comparator',
  'java.util.logging.Handler': 'getEncoding getFilter getFormatter',
  'java.util.logging.LogManager': 'getLogger getProperty',
  'java.util.logging.LogRecord':
    'getLoggerName getMessage getParameters getResourceBundle getSourceClassName getSourceMethodName getThrown',
  'java.util.logging.Logger': 'getFilter getLevel getParent getResourceBundle getResourceBundleName',
  'java.util.regex.MatchResult': 'group/1',
};

/** Parameters that may be null, or whose type argument may: `[class, method, parameter, path in its type]`. */
const nullableParts = /** @type {const} */ ([
  ['java.util.Map', 'compute', 1, '1*'],
  ['java.util.Map', 'compute', 1, '2*'],
  ['java.util.Map', 'computeIfPresent', 1, '2*'],
  ['java.util.Map', 'merge', 2, '2*'],
  ['java.util.Optional', 'map', 0, '1*'],
  ['java.util.Optional', 'ofNullable', 0, ''],
  ['java.util.Optional', 'orElse', 0, ''],
  ['java.util.Objects', 'requireNonNull', 0, ''],
  ['java.util.Objects', 'requireNonNullElse', 0, ''],
  ['java.util.stream.Stream', 'ofNullable', 0, ''],
  ['java.util.concurrent.CompletionStage', 'handle', 0, '1'],
  ['java.util.concurrent.CompletionStage', 'handleAsync', 0, '1'],
  ['java.util.concurrent.CompletionStage', 'whenComplete', 0, '1*'],
  ['java.util.concurrent.CompletionStage', 'whenCompleteAsync', 0, '1*'],
]);

/** The methods that return null only when their last argument, a default, is null. */
const withDefault = new Set(['orElse/1', 'getProperty/2']);

/**
 * @param {import('@bbmc/bindgen/internal').ApiType[]} types
 * @returns {import('@bbmc/bindgen/internal').ApiType[]}
 */
export function withNullness(types) {
  const hierarchy = new Hierarchy(types);
  return types.map((type) => {
    const applies = (/** @type {string} */ owner) => hierarchy.isSubtype(type.name, owner);
    const nullable = new Set(
      Object.entries(nullableResults).flatMap(([owner, names]) => (applies(owner) ? names.split(/\s+/) : [])),
    );
    const methods = type.methods.map((method) => {
      const signature = parseMethodSignature(method.signature);
      const overload = `${method.name}/${signature.parameters.length}`;
      const parts = nullableParts.map(([owner, name, at, path]) => {
        const parameter = signature.parameters[at];
        return name === method.name && applies(owner) && parameter ? partAt(parameter, path) : undefined;
      });
      const returnsNull = nullable.has(method.name) || nullable.has(overload);
      for (const part of returnsNull ? [...parts, signature.result] : parts) {
        if (part && part.kind !== 'primitive' && part.kind !== 'wildcard') part.nullness = '?';
      }
      const conditions = signature.parameters.map((_, at, all) => (at === all.length - 1 ? '!null' : '_'));
      const contract = returnsNull && withDefault.has(overload) ? `${conditions}->!null` : undefined;
      return { ...method, signature: printMethodSignature(signature), contract };
    });
    return { ...type, methods };
  });
}

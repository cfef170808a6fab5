// This runs before any generated module. It touches no JVM.
import { lazyClass } from '@bbmc/general';
import { extendPrototype } from '@bbmc/general/internal';
import { asContainer } from './native-feel/inspect.js';
import { asJson } from './native-feel/json.js';
import { explainFromIndex } from './versions/explain.js';

extendPrototype('java.lang.Object', asJson);
extendPrototype('java.util.Collection', asContainer);
extendPrototype('java.util.Map', asContainer);

// A CommonJS bundle has no URL.
explainFromIndex(new URL('../generated/members.json', import.meta.url ?? 'file:///'), (name, { since, removed }) => {
  const running = lazyClass('java.lang.Runtime').version().feature();
  if (since && running < Number(since)) return `${name} needs Java ${since}, and this is Java ${running}.`;
  if (removed && running >= Number(removed))
    return `${name} was removed in Java ${removed}, and this is Java ${running}.`;
  return `${name} cannot be reached here, on Java ${running}. It may be protected, or in a module that this runtime lacks.`;
});

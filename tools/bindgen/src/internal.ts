export { formatIndex, parseIndex } from './api/format.js';
export {
  Access,
  type ApiIndex,
  type ApiMember,
  type ApiType,
  has,
  memberKey,
  packageOf,
  supertypeNames,
} from './api/model.js';
export { sortedBy } from './api/order.js';
export { referencesOf, referencesOfMember } from './api/references.js';
export { addVersion } from './api/versions.js';
export { partAt } from './classfiles/nullness.js';
export { isVisible, readTypes, selectApi } from './classfiles/read-api.js';
export { functionShape } from './java-types/functional.js';
export { Hierarchy } from './java-types/hierarchy.js';
export type { Declared } from './modules/declaration-files.js';
export { documentPackages, shippedContent, undocumentPackage } from './modules/document-packages.js';
export { loadLibrary } from './modules/library.js';
export { packageFiles } from './modules/package-files.js';
export { writeFiles } from './modules/write-files.js';
export { parseMethodSignature } from './signatures/parse.js';
export { printMethodSignature } from './signatures/print.js';
export { Sources, sourcesOfJdk } from './sources/sources.js';

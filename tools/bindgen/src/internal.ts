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
export { referencesOf, referencesOfMember } from './api/references.js';
export { isVisible, readTypes, selectApi } from './classfiles/read-api.js';

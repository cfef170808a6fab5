export { OutputError, UnreadableInputError } from './errors.js';
export { type GeneratedTypes, type GenerateTypesOptions, generateTypes } from './jars/generate-types.js';

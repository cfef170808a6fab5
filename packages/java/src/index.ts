export * from '#api';
export { type ToJava, toJava } from './conversion/to-java.js';
export { type ToJs, toJs } from './conversion/to-js.js';

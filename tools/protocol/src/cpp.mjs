/** @import { Group } from './numbers.mjs' */

/**
 * @param {[string, Group][]} groups
 * @returns {Record<string, string[]>} the lines of each file
 */
export function cppFiles(groups) {
  /** @param {string} name */
  const constantName = (name) => `k${name.toLowerCase().replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase())}`;
  return {
    'protocol.h': [
      '#pragma once',
      '#include <jni.h>',
      'namespace bbmc {',
      ...groups.flatMap(([name, { doc, constants }]) => [
        `// ${doc}`,
        `enum ${name} : jint {`,
        ...constants.map((one) => `  ${constantName(one.name)} = ${one.value},${one.doc ? `  // ${one.doc}` : ''}`),
        '};',
      ]),
      '}  // namespace bbmc',
    ],
  };
}

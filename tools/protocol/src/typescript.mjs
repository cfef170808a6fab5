/** @import { Group } from './numbers.mjs' */
/** @import { Operation } from './operations.mjs' */

/**
 * The enums are constant, so that the bundler inlines them into the path of every call.
 * @param {[string, Group][]} groups
 * @param {[string, Operation][]} operations
 * @returns {Record<string, string[]>} the lines of each file
 */
export function typescriptFiles(groups, operations) {
  return {
    'numbers.ts': groups.flatMap(([name, { doc, constants }]) => [
      `/** ${doc} */`,
      `export const enum ${name} {`,
      ...constants.flatMap((one) => [...(one.doc ? [`  /** ${one.doc} */`] : []), `  ${one.name} = ${one.value},`]),
      '}',
    ]),
    'operations.ts': [
      "import type { JavaObject } from '../base/java-object.js';",
      "import type { Reference, Temporary, TypeNumber, Wire } from '../frame/operands.js';",
      "import type { AnnotationDescription, MemberDescription, MemberNames, NativeDeclarations, TypeDescription } from '../runtime/descriptions.js';",
      "import type { ClassGenerics, GenericSignature } from '../runtime/generic-descriptions.js';",
      "import { readOperation, readOperationValues, sendOperation } from '../runtime/send.js';",
      "import { callMode } from '../threads/sharing.js';",
      "import { Mode } from './numbers.js';",
      ...operations.flatMap(functionOf),
    ],
  };
}

/**
 * @param {[string, Operation]} entry
 * @param {number} number
 * @returns {string[]}
 */
function functionOf([name, { method, parameters, result, waits }], number) {
  const list = Object.entries(parameters);
  const turn = waits === 'may' ? ' | callMode()' : waits === 'always' ? ' | Mode.RELEASING' : '';
  const operands = list.map(([label, { rest }]) => (rest ? `...${label}` : label));
  const reading = {
    plain: result.typescript === 'void' ? 'readOperation();' : `return readOperation() as ${result.typescript};`,
    json: 'return JSON.parse(readOperation() as string);',
    values: `return readOperationValues() as ${result.typescript};`,
    unread: '// The caller reads the frame.',
  }[result.read ?? 'plain'];
  return [
    `/** Calls \`${method}\`. */`,
    `export function ${name}(${list.map(([label, { typescript }]) => `${label}: ${typescript}`).join(', ')}): ${result.typescript} {`,
    `  sendOperation(${number}, Mode.${result.mode ?? 'PLAIN'}${turn}, [${operands.join(', ')}]);`,
    `  ${reading}`,
    '}',
  ];
}

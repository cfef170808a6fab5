/** @import { Group } from './numbers.mjs' */
/** @import { Operation, Parameter } from './operations.mjs' */

const PACKAGE = 'package bbmc.runtime.protocol;';
const USED = ['', '.chains', '.frame', '.natives', '.objects', '.reflection', '.threads', '.values'];

/**
 * @param {[string, Group][]} groups
 * @param {[string, Operation][]} operations
 * @returns {Record<string, string[]>} the lines of each file
 */
export function javaFiles(groups, operations) {
  const classes = groups.map(([name, { doc, constants }]) => [
    `bbmc/runtime/protocol/${name}.java`,
    [
      PACKAGE,
      `/** ${doc} */`,
      `public final class ${name} {`,
      ...constants.flatMap((one) => [
        ...(one.doc ? [`  /** ${one.doc} */`] : []),
        `  public static final int ${one.name} = ${one.value};`,
      ]),
      `  private ${name}() {}`,
      '}',
    ],
  ]);
  return {
    ...Object.fromEntries(classes),
    'bbmc/runtime/protocol/Operations.java': [
      PACKAGE,
      ...USED.map((name) => `import bbmc.runtime${name}.*;`),
      'public final class Operations {',
      '  private Operations() {}',
      '  @SuppressWarnings("unchecked")',
      '  public static Object run(Realm realm, int operation, Object[] a) throws Throwable {',
      '    switch (operation) {',
      ...operations.map(([name, operation], number) => `      case ${number}: { ${bodyOf(operation)} } // ${name}`),
      '      default: throw new IllegalArgumentException(Integer.toString(operation));',
      '    }',
      '  }',
      '}',
    ],
  };
}

/** @param {Operation} operation */
function bodyOf({ method, parameters, result }) {
  const call = `${method}(${Object.values(parameters).map(argumentOf).join(', ')})`;
  if (result.java === 'void') return `${call}; return Frame.NOTHING;`;
  return `${result.java} result = ${call}; return ${result.read === 'json' ? 'Json.text(result)' : 'result'};`;
}

/**
 * @param {Parameter} parameter
 * @param {number} index
 */
function argumentOf({ java, rest }, index) {
  if (rest === 'types') return `java.util.List.of(java.util.Arrays.copyOfRange(a, ${index}, a.length, Class[].class))`;
  if (rest === 'wires') return `java.util.Arrays.copyOfRange(a, ${index}, a.length)`;
  return java === 'Object' ? `a[${index}]` : `(${java}) a[${index}]`;
}

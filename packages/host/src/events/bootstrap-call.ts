import { type AnyNode, parse } from 'acorn';
import { ancestor } from 'acorn-walk';
import { Constants, Export } from './constants.js';

/** Whether a bundle calls `defineBootstrap`, under whatever name. */
export function callsDefineBootstrap(bundle: string): boolean {
  const program = parse(bundle, { ecmaVersion: 'latest', sourceType: 'module' });
  const constants = new Constants(program);
  let found = false;
  ancestor(program, {
    CallExpression({ callee }, _, ancestors) {
      const called = constants.valueOf(callee, ancestors as AnyNode[]);
      found ||= called instanceof Export && called.is('@bbmc/bukkit', 'defineBootstrap');
    },
  });
  return found;
}

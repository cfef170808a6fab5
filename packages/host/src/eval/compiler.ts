import { implement, type JavaObject } from '@bbmc/general';
import { BbmcError } from '@bbmc/native';
import type { AllMethodsOf, Compilation, Compiler, HostClassName } from '../java-side.js';

async function compile(source: string, result: Compilation): Promise<void> {
  try {
    // Few servers need the parser.
    const { compileSnippet } = await import('./compile.js');
    result.succeed(JSON.stringify(await compileSnippet(source)));
  } catch (error) {
    result.fail(error instanceof BbmcError ? error.message : `The line could not be compiled: ${error}`);
  }
}

/** Compiles the lines of `bbmc eval` on the supervisor's thread. */
export function evalCompiler(): Compiler & JavaObject {
  return implement(
    'bbmc.host.eval.Compiler' satisfies HostClassName,
    {
      compile: (source: string, result: Compilation) => void setImmediate(() => compile(source, result)),
    } satisfies AllMethodsOf<Compiler>,
  );
}

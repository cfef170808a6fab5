import type { TransformFailure } from 'esbuild';
import { BuildError } from './bundler.js';

/**
 * Makes JavaScript of a piece of TypeScript that has no file, for the Node that plugins are built for.
 * @param name what a mistake's place is called
 */
export async function transpile(source: string, name: string): Promise<string> {
  const { transform } = await import('esbuild');
  const { code } = await transform(source, {
    loader: 'ts',
    sourcefile: name,
    target: 'node20.19',
    logLevel: 'silent',
    // An import that this piece does not use may be meant for the next.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  }).catch((failure: Partial<TransformFailure>) => {
    throw failure.errors ? new BuildError(failure.errors, '.') : failure;
  });
  return code;
}

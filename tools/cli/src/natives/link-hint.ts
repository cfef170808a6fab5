import type { JavaObject } from '@bbmc/general';
import { nearest, symbolsOf } from '@bbmc/general/internal';
import type { NativeModule } from './java-command-line.js';

interface Throwable extends JavaObject {
  getMessage(): string | null;
  getStackTrace(): { isNativeMethod(): boolean; getClassName(): string; getMethodName(): string }[];
}

/** What to do about an `UnsatisfiedLinkError`, whose own message knows nothing of modules. */
export function linkHint(thrown: JavaObject, modules: readonly NativeModule[], symbols: readonly string[]) {
  if (!thrown.instanceOf('java.lang.UnsatisfiedLinkError')) return undefined;
  const error = thrown as Throwable;
  const library = /^no (\S+) in java\.library\.path/.exec(error.getMessage() ?? '')?.[1];
  if (library) return `To use a module as this library, add: --natives ${library}=${modules[0]?.file ?? 'FILE.ts'}`;

  const [frame] = error.getStackTrace();
  if (!frame?.isNativeMethod() || !error.getMessage()?.includes(`${frame.getMethodName()}(`)) return undefined;
  const { short } = symbolsOf(frame.getClassName(), frame.getMethodName(), '()V');
  const near = nearest(short, symbols) ?? symbols.find((symbol) => symbol.startsWith(`${short}__`));
  const stubs = `"bbmc natives ${frame.getClassName()}" writes a stub for each native method.`;
  return `No module exports ${short}.${near ? ` The nearest is ${near}.` : ''} ${stubs}`;
}

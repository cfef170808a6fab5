import { codeFolder, entryName } from './format.js';

/** The `bootstrap` of bbmc.json. The host must know before the server starts, and without running the plugin. */
export async function bootstrapMark(files: ReadonlyMap<string, Uint8Array>): Promise<true | undefined> {
  const bundle = new TextDecoder().decode(files.get(`${codeFolder}/${entryName}`));
  if (!bundle.includes('defineBootstrap')) return undefined;
  // Few plugins need the parser.
  const { callsDefineBootstrap } = await import('../../events/bootstrap-call.js');
  return callsDefineBootstrap(bundle) || undefined;
}

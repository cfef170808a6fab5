import { implement, type JavaObject, MissingMethodsError, type SharedJNIEnv } from '@bbmc/general';
import { describeMethods, type ExtendableRequest, hasClass, setExtendableResolver } from '@bbmc/general/internal';
import { didYouMean, PluginDefinitionError } from '../errors.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { exportedClass, type PluginModule } from '../plugin/module.js';
import { apiNames } from '../server/api-names.js';

const prefix = '__extends__';
const jdkPackages = ['java.lang', 'java.util', 'java.util.function', 'java.util.concurrent'];

/** One `__extends__CLASS__NAME__METHOD` export. */
interface ExportedMethod {
  readonly base: string;
  readonly name: string;
  readonly method: string;
  readonly code: (env: SharedJNIEnv, address: number, plugin: JavaObject, objs: unknown[]) => unknown;
}

/** Checks BlackboxMC's `__extends__` exports, lets `fromExtendable` find them, and says how many there are. */
export function offerExtensions(life: Lifetime, module: PluginModule): number {
  const methods = Object.keys(module)
    .filter((name) => name.startsWith(prefix))
    .map((name) => readExport(module, name));
  setExtendableResolver((request) => instantiate(life, module, methods, request));
  life.own(() => setExtendableResolver(undefined));
  return methods.length;
}

function readExport(module: PluginModule, exportName: string): ExportedMethod {
  const [, base, name, method] = /^(.+?)__(.+)__(.+)$/.exec(exportName.slice(prefix.length)) ?? [];
  const code = module[exportName];
  if (!base || !name || !method || typeof code !== 'function') {
    throw new PluginDefinitionError(`The export ${exportName} must be a function named ${prefix}CLASS__NAME__METHOD.`);
  }
  const { classes } = apiNames();
  if (
    !(
      Object.hasOwn(classes, base) ||
      exportedClass(module, base) ||
      jdkPackages.some((folder) => hasClass(`${folder}.${base}`))
    )
  ) {
    const hint = didYouMean(base, Object.keys(classes)) || ` For another plugin's class, also export it as ${base}.`;
    throw new PluginDefinitionError(`${exportName} names the class ${base}, which is not known.${hint}`);
  }
  return { base, name, method, code: code as ExportedMethod['code'] };
}

function instantiate(
  life: Lifetime,
  module: PluginModule,
  all: readonly ExportedMethod[],
  { type, env, plugin, address, library, name }: ExtendableRequest,
): JavaObject {
  // Rust spells a crate's hyphens as underscores in its library's name.
  const spelling = (text: string) => `${text}`.toLowerCase().replaceAll('-', '_');
  if (spelling(library) !== spelling(life.name)) {
    throw new PluginDefinitionError(
      `There is no library ${library}. This plugin's exports are the library ${life.name}.`,
    );
  }
  const simpleName = type.className.replace(/.*[.$]/, '');
  const ofType = all.filter(
    ({ base }) => base === simpleName || module[base] === type || apiNames().classes[base] === type.className,
  );
  const own = ofType.filter((method) => method.name === name);
  const stem = `${prefix}${own[0]?.base ?? simpleName}__${name}__`;
  if (own.length === 0) {
    const hint = didYouMean(
      name,
      ofType.map((method) => method.name),
    );
    throw new PluginDefinitionError(`${life.name} exports no function named ${stem}METHOD.${hint}`);
  }

  const overridable = describeMethods(type);
  const known = new Set(overridable.map((method) => method.name));
  const stray = own.find(({ method }) => !known.has(method));
  if (stray) {
    const problem = `${stem}${stray.method} names no method of ${simpleName} that can be overridden.`;
    throw new PluginDefinitionError(`${problem}${didYouMean(stray.method, known)}`);
  }
  const required = new Set(overridable.filter((method) => method.abstract).map((method) => method.name));
  const missing = [...required].filter((method) => !own.some((given) => given.method === method)).sort();
  if (missing.length > 0) {
    const exports = missing.map((method) => `\n  ${stem}${method}`).join('');
    throw new MissingMethodsError(
      type.className,
      missing,
      `To be a ${simpleName}, ${name} needs these exports:${exports}`,
    );
  }

  const methods = own.map(({ method, code }) => [method, (...objs: unknown[]) => code(env, address, plugin, objs)]);
  return implement(type, Object.fromEntries(methods));
}

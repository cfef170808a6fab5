import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { Manifest } from '../project/manifest.js';
import { type FileReference, findFileReference } from './file-references.js';
import { shownPath } from './messages.js';

interface Findings {
  readonly reference: FileReference | undefined;
  /** The project's dependencies whose names stand in quotes. */
  readonly names: readonly string[];
}

const isScript = (path: string) => /\.([cm]?[jt]s|[jt]sx)$/.test(path);
const packageOf = (input: string) => /.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(input)?.[1];
const packageIn = (specifier: string) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
const addExternal = (names: Iterable<string>) =>
  `In package.json, add to "bbmc": { "external": ${JSON.stringify([...names]).replaceAll(',', ', ')} }`;

/** Finds the code in a bundle that loads a file or a package by its name, which bundling does not follow. */
export class LoadsByName {
  /** Installed packages do not change between builds. */
  readonly #ofPackages = new Map<string, Findings>();
  readonly #root: string;
  readonly #external: readonly string[];
  readonly #dependencies: readonly string[];

  constructor(root: string, { settings, dependencies }: Manifest) {
    this.#root = root;
    this.#external = settings.external ?? [];
    this.#dependencies = dependencies.filter((name) => !name.startsWith('@bbmc/') && !this.#external.includes(name));
  }

  /** `copies` are the files that go into the jar as they are, and `isOnDisk` knows the packages that do. */
  warnings(metafiles: readonly Metafile[], copies: Iterable<string>, isOnDisk: (name: string) => boolean): string[] {
    const warnings: string[] = [];
    const blamed = new Set<string>();
    const named = new Map<string, string>();
    const imported = new Set<string>();
    for (const metafile of metafiles) {
      for (const { imports } of Object.values(metafile.inputs)) {
        for (const { original } of imports) imported.add(packageIn(original ?? ''));
      }
      for (const [input, through] of bundledScripts(metafile)) {
        const file = resolve(this.#root, input);
        const { reference, names } = this.#findings(file, through === undefined);
        for (const name of names) if (!named.has(name)) named.set(name, file);
        if (!reference || blamed.has(through ?? file)) continue;
        blamed.add(through ?? file);
        const problem = `${shownPath(file)}:${reference.line} looks for ${shownPath(reference.path)}, which a bundle lacks.`;
        const fix = `Name it as new URL('./${basename(reference.path)}', import.meta.url), and it goes into the jar.`;
        warnings.push(
          through
            ? `${through} may not work when bundled: ${problem}\n  ${addExternal([through])}`
            : `${problem}\n  ${fix}`,
        );
      }
    }
    for (const [name, file] of named) {
      if (imported.has(name) || isOnDisk(name)) continue;
      const problem = `${shownPath(file)} names the package ${name}, which nothing imports, so the jar lacks it.`;
      warnings.push(`${problem}\n  ${addExternal([name])}`);
    }
    return [...warnings, ...[...copies].filter(isScript).flatMap((file) => this.#importsOfCopy(file))];
  }

  #findings(file: string, isUsers: boolean): Findings {
    const known = this.#ofPackages.get(file);
    if (known) return known;
    const source = readFileSync(file, 'utf8');
    const isNamed = (name: string) => [...'\'"`'].some((quote) => source.includes(quote + name + quote));
    // The bundler drops the import of a type, which is no use of the package.
    const isImported = (name: string) => source.includes(`from '${name}'`) || source.includes(`from "${name}"`);
    const names = this.#dependencies.filter((name) => isNamed(name) && !isImported(name));
    const findings = { reference: findFileReference(source, file, isUsers), names };
    if (!isUsers) this.#ofPackages.set(file, findings);
    return findings;
  }

  #importsOfCopy(file: string): string[] {
    const imports = readFileSync(file, 'utf8').matchAll(
      /(?:^(?:import|export|\})[^'"\n]*\bfrom |^import |\brequire\()(['"])(.+?)\1/gm,
    );
    const lacking = Array.from(imports, ([, , specifier = '']) => specifier).find(
      (name) => !isBuiltin(name) && !name.startsWith('@bbmc/') && !this.#external.includes(packageIn(name)),
    );
    if (!lacking) return [];
    const fix = 'If it is run on the server, make it a .ts file, and it is bundled.';
    return [`${shownPath(file)} goes into the jar as it is, without ${lacking}, which it imports.\n  ${fix}`];
  }
}

/** The scripts that left code in the bundle. One from a package comes with the package that the user imported. */
function bundledScripts({ inputs, outputs }: Metafile): [input: string, through: string | undefined][] {
  const output = Object.values(outputs).find(({ entryPoint }) => entryPoint);
  const reached = new Map<string, string | undefined>(output?.entryPoint ? [[output.entryPoint, undefined]] : []);
  for (const [input, through] of reached) {
    for (const { path, external } of inputs[input]?.imports ?? []) {
      if (!external && !reached.has(path)) reached.set(path, through ?? packageOf(path));
    }
  }
  const isFile = (input: string) => isScript(input) && !/^(native|host|\(disabled\)):/.test(input);
  return [...reached].filter(([input]) => isFile(input) && output?.inputs[input]?.bytesInOutput);
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  Application,
  Converter,
  type DeclarationReflection,
  type Reflection,
  ReflectionFlag,
  ReflectionKind,
} from 'typedoc';
import { type MarkdownPageEvent, MarkdownTheme } from 'typedoc-plugin-markdown';
import type ts from 'typescript';
import { SiteError } from '../errors.js';
import { Files } from '../pages/files.js';
import { type EntryPoint, exportsOf, isGenerated } from './entry-points.js';
import type { Javadoc } from './javadoc.js';
import { type Facts, Layout } from './layout.js';

/**
 * Markdown for the entry points and for each declaration that they export or name, by path in the reference.
 * One of TypeDoc's plugins loads only once, so a process can call this only once.
 */
export async function typedocPages(
  entries: EntryPoint[],
  program: ts.Program,
  javadoc: Javadoc,
): Promise<Map<string, string>> {
  const plugin = ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'].map((name) =>
    fileURLToPath(import.meta.resolve(name)),
  );
  const app = await Application.bootstrapWithPlugins({ plugin, logLevel: 'Error' }, []);
  const out = mkdtempSync(join(tmpdir(), 'bbmc-reference-'));
  const options = {
    name: 'bbmc',
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    excludeProtected: true,
    externalPattern: ['**/node_modules/**', '**/generated/declarations/**'],
    alwaysCreateEntryPointModule: true,
    placeInternalsInOwningModule: true,
    sort: ['source-order'],
    expandParameters: true,
    expandObjects: true,
    sanitizeComments: true,
    theme: 'bbmc',
    out,
  };
  for (const [name, value] of Object.entries(options)) app.options.setValue(name, value);

  const exporters = new Map<ts.Symbol, string[]>();
  for (const { file, specifier } of entries) {
    for (const { symbol } of exportsOf(program, file))
      exporters.set(symbol, [...(exporters.get(symbol) ?? []), specifier]);
  }
  const symbols = new Map<Reflection, ts.Symbol | undefined>();
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    symbols.set(reflection, context.getSymbolFromReflection(reflection));
  });
  app.converter.on(Converter.EVENT_RESOLVE, (_context, reflection) => {
    if (!reflection.isParameter()) return;
    if (reflection.name === '__namedParameters') reflection.name = 'options';
    if (reflection.defaultValue !== undefined) reflection.setFlag(ReflectionFlag.Optional);
  });
  app.converter.addUnknownSymbolResolver((_reference, _owner, _part, id) =>
    id && isGenerated(`/${id.packagePath}`) ? javadoc.urlOf(id.packagePath, id.qualifiedName) : undefined,
  );

  const facts: Facts = {
    entryOf: ({ name }) => entries.find(({ slug }) => slug === name) as EntryPoint,
    exportedFrom: (reflection) => exporters.get(symbols.get(reflection) as ts.Symbol) ?? [],
  };
  app.renderer.defineTheme(
    'bbmc',
    class extends MarkdownTheme {
      override render(page: MarkdownPageEvent<Reflection>): string {
        const model = page.model as DeclarationReflection;
        // A namespace's members are on the page of the function that has its name.
        if (model.kindOf(ReflectionKind.Project) || (model.parent && inNamespace(model))) return '';
        return new Layout(this.getRenderContext(page), facts).page(model);
      }
    },
  );

  try {
    const project = app.converter.convert(
      entries.map(({ slug, file }) => {
        const sourceFile = program.getSourceFile(file);
        if (!sourceFile)
          throw new SiteError(`${file} is missing, though its package.json exports what is built from it.`);
        return { displayName: slug, program, sourceFile };
      }),
    );
    await app.generateOutputs(project);
    if (app.logger.hasErrors()) throw new SiteError('TypeDoc could not make the reference. Its reasons are above.');
    const written = new Files(out);
    return new Map(
      written
        .under('.')
        .map((file) => [file, written.text(file)] as const)
        .filter(([, text]) => text.trim()),
    );
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

const inNamespace = (model: Reflection) => [model, model.parent].some((each) => each?.kindOf(ReflectionKind.Namespace));

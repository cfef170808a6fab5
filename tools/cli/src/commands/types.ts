import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, delimiter, join, resolve } from 'node:path';
import { generateTypes } from '@bbmc/bindgen';
import { paint } from '../frame/colour.js';
import { defineCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';
import { warn } from '../frame/warn.js';
import { isCoordinates, resolveInputs } from '../libraries/inputs.js';
import { mavenOptions, resolveOptions } from '../libraries/options.js';

export default defineCommand({
  usage: 'bbmc types INPUT... [options]',
  about: `Writes TypeScript declarations for Java classes, so that importClass('a.B') is typed by its name.
Each INPUT is a jar, a folder of classes, a JDK module or a library's GROUP:NAME:VERSION. None of its code is run.`,
  examples: [
    'bbmc types libs/Vault.jar',
    'bbmc types org.apache.pdfbox:pdfbox:3.0.5',
    'bbmc types java.sql',
    'bbmc types app.jar --classpath guava.jar --out types',
  ],
  options: {
    out: {
      type: 'string',
      short: 'o',
      value: 'DIR',
      help: 'Where to write (default: java-types/NAME, in src if it exists)',
    },
    classpath: { type: 'string', value: 'PATHS', multiple: true, help: 'Jars and folders that the classes depend on' },
    sources: { type: 'string', value: 'JAR', multiple: true, help: 'Sources, whose Javadoc becomes the hover text' },
    'no-sources': { type: 'boolean', help: 'Leave the Javadoc out, even where there are sources' },
    javadoc: { type: 'string', value: 'URL', help: 'The root of the online Javadoc, for links' },
    ...mavenOptions,
  },
  async run({ options, positionals }) {
    const [first] = positionals;
    if (!first)
      throw new UsageError('bbmc types needs a jar, a folder of classes, a JDK module or GROUP:NAME:VERSION.');
    if (options.javadoc && !/^https?:\/\/\S+$/.test(options.javadoc)) {
      throw new UsageError(`--javadoc takes an http or https address, not "${options.javadoc}".`);
    }
    if (options['no-sources'] && options.sources.length > 0)
      throw new UsageError('Give --sources or --no-sources, and not both.');
    const resolved = await resolveInputs(positionals, { ...resolveOptions(options), sources: !options['no-sources'] });
    const name = isCoordinates(first)
      ? `${first.split(':')[1]}`
      : basename(resolve(first)).replace(/(-\d.*)?\.jar$/i, '');
    const out = options.out ?? join(existsSync('src') ? 'src' : '', 'java-types', name);
    const inProject = (specifier: string) => locate(specifier, resolve(out, 'types.d.ts'));
    const { classes, imports, missing, skipped, unreadableSources } = generateTypes({
      inputs: resolved.inputs,
      out,
      classpath: [
        ...options.classpath.flatMap((paths) => paths.split(delimiter)).filter(Boolean),
        ...resolved.classpath,
      ],
      sources: !options['no-sources'] && [...options.sources, ...resolved.sources],
      javadocUrl: options.javadoc,
      libraries: ['@bbmc/java', '@bbmc/bukkit']
        .map((library) => `${library}/internal/library.json`)
        .flatMap((manifest) => inProject(manifest) ?? locate(manifest, import.meta.url) ?? []),
    });

    console.log(`${paint('green', 'Wrote')} the types of ${count(classes)} to ${out}`);
    for (const { input, reason } of skipped) warn(`${input}: ${reason}.`);
    for (const problem of [...resolved.problems, ...unreadableSources]) warn(problem);
    if (missing.length > 0) {
      const some = missing
        .slice(0, 3)
        .map((each) => JSON.stringify(each).slice(1, -1))
        .join(', ');
      warn(
        `${count(missing.length)} that they name could not be found, and will have no members: ${some}${missing.length > 3 ? ', ...' : ''}`,
      );
      console.error('  Give the jars that hold them with --classpath.');
    }
    const absent = imports.filter((each) => !inProject(`${each}/package.json`) && !inProject(each));
    if (absent.length > 0)
      warn(`the types need packages that are not installed here. Run: npm install ${absent.join(' ')}`);
  },
});

function locate(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}

function count(classes: number): string {
  return `${classes} ${classes === 1 ? 'class' : 'classes'}`;
}

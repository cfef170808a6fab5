import { resolve } from 'node:path';
import { undocumentPackage } from '@bbmc/bindgen/internal';
import { documentProject } from '../docs/document-project.js';
import { installedPackages } from '../docs/installed-packages.js';
import { paint } from '../frame/colour.js';
import { defineCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';
import { mavenOptions, resolveOptions } from '../libraries/options.js';

export default defineCommand({
  usage: 'bbmc docs [FOLDER] [options]',
  about: `Makes the editor show the Javadoc of Paper, Adventure and the JDK on hover, in one project.
It downloads their sources, and writes the text into the project's own @bbmc/bukkit and @bbmc/java.
Run it again after those are installed anew.`,
  examples: ['bbmc docs', 'bbmc docs --sources paper-api-sources.jar'],
  options: {
    sources: {
      type: 'string',
      value: 'JAR',
      multiple: true,
      help: 'More sources, which come first: a jar, a folder or GROUP:NAME:VERSION',
    },
    ...mavenOptions,
    remove: { type: 'boolean', help: 'Take the Javadoc out again' },
  },
  async run({ options, positionals }) {
    if (positionals.length > 1) throw new UsageError('bbmc docs takes one folder.');
    const project = resolve(positionals[0] ?? '.');
    if (!options.remove) return documentProject(project, { ...resolveOptions(options), sources: options.sources });
    for (const { name, folder } of installedPackages(project)) {
      undocumentPackage(folder);
      console.log(`${paint('green', 'Restored')} the declarations of ${name}`);
    }
  },
});

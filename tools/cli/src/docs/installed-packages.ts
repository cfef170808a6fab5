import { findInstalled } from '@bbmc/host/internal';
import { BbmcError } from '@bbmc/native';

/** The project's own copies of the packages that have declarations of Java classes. */
export function installedPackages(project: string): { name: string; folder: string }[] {
  const bukkit = findInstalled('@bbmc/bukkit', project);
  // pnpm keeps a dependency's dependencies beside it.
  const java = findInstalled('@bbmc/java', bukkit?.folder ?? project);
  const found = [bukkit, java].filter((each) => each !== undefined);
  if (found.length === 0) {
    const problem = `Neither @bbmc/bukkit nor @bbmc/java is installed in ${project}.`;
    throw new BbmcError('NOT_INSTALLED', `${problem} Run this in a project, after its "npm install".`);
  }
  const linked = found.find(({ folder }) => !/[\\/]node_modules[\\/]/.test(folder));
  if (linked) {
    throw new BbmcError(
      'LINKED_PACKAGE',
      `${linked.name} is a link to ${linked.folder}, from where the Javadoc could be packed and passed on. ` +
        'Install a copy of it, as a project from "bbmc create" does.',
    );
  }
  return found;
}

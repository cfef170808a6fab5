import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { simulatedServer } from '@bbmc/testing/internal';
import { type Recipe, recipes } from './recipes.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Inside this package, so that the recipes can import what it depends on. */
export const projects = here('../.cache/recipes');
export const projectOf = ({ name }: Recipe) => join(projects, name);
export const standInJar = (name: string) => here(`../.cache/stand-ins/${name}.jar`);

/** The Java plugins that recipes call, written from their signatures. */
const standIns = {
  Vault: { folder: 'vault', yaml: 'main: fixture.Bank\ncommands: { openbank: {} }' },
  PlaceholderAPI: { folder: 'placeholders', yaml: 'main: me.clip.placeholderapi.PlaceholderAPI' },
};

/** Makes a project of each recipe, as its reader would. */
export default async function writeProjects(): Promise<void> {
  const { classpath } = await simulatedServer('sandbox');
  for (const [name, { folder, yaml }] of Object.entries(standIns)) {
    const classes = here(`../.cache/stand-ins/${folder}`);
    compileJava({ sources: [here(`../java/${folder}`)], out: classes, classpath, lint: 'all,-classfile' });
    writeFileSync(join(classes, 'plugin.yml'), `name: ${name}\nversion: '1'\napi-version: '1.21'\n${yaml}\n`);
    packJar({ classes, jar: standInJar(name) });
  }

  rmSync(projects, { recursive: true, force: true });
  for (const recipe of recipes) {
    const dependencies = { '@bbmc/bukkit': '*' };
    const manifest = { name: recipe.name, version: '1.0.0', type: 'module', dependencies, ...recipe.manifest };
    for (const [path, text] of Object.entries({ 'package.json': JSON.stringify(manifest), ...recipe.sources })) {
      writeFileSync(placeIn(recipe, path), text);
    }
    for (const command of recipe.commands) follow(recipe, command);
  }
  const tsconfig = { extends: here('../../cli/template/tsconfig.json'), include: ['*/src'] };
  writeFileSync(join(projects, 'tsconfig.json'), JSON.stringify(tsconfig));
}

function follow(recipe: Recipe, command: string): void {
  const [, jar, plugin] = /^npx bbmc types (libs\/(\w+)\.jar)$/.exec(command) ?? [];
  if (jar && plugin) {
    copyFileSync(standInJar(plugin), placeIn(recipe, jar));
    execFileSync(process.execPath, [here('../../cli/bin/bbmc.js'), 'types', jar], { cwd: projectOf(recipe) });
    return;
  }
  const { devDependencies } = JSON.parse(readFileSync(here('../package.json'), 'utf8'));
  if (Object.keys(devDependencies).some((name) => command === `npm install ${name}`)) return;
  throw new Error(`"${recipe.title}" says to run "${command}". Add that package here, or teach this file the command.`);
}

function placeIn(recipe: Recipe, path: string): string {
  const file = join(projectOf(recipe), path);
  mkdirSync(dirname(file), { recursive: true });
  return file;
}

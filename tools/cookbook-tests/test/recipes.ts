import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const cookbook = fileURLToPath(new URL('../../../docs/cookbook', import.meta.url));

/** A section of a cookbook page. */
export interface Recipe {
  readonly title: string;
  /** The heading's anchor, which also names the plugin. */
  readonly name: string;
  readonly page: string;
  /** The first TypeScript block is `src/index.ts`, and the text before each other one ends with its path. */
  readonly sources: Record<string, string>;
  /** What its `json` block adds to `package.json`. */
  readonly manifest: { bbmc?: object };
  /** The lines of its `sh` blocks. */
  readonly commands: string[];
}

export const recipes: Recipe[] = readdirSync(cookbook)
  .filter((page) => page !== 'README.md')
  .flatMap((page) => {
    const sections = readFileSync(join(cookbook, page), 'utf8').replaceAll('\r\n', '\n').split(/^## /m);
    return sections.slice(1).map((section) => recipeOf(page, section));
  });

function recipeOf(page: string, section: string): Recipe {
  const title = section.slice(0, section.indexOf('\n'));
  const sources: Record<string, string> = {};
  const commands: string[] = [];
  let manifest = {};
  for (const [, named, language, code = ''] of section.matchAll(
    /(?:`(src\/\S+)`:\n\n)?^```(\w*).*\n([\s\S]*?)^```$/gm,
  )) {
    const path = named ?? 'src/index.ts';
    if (language === 'sh') commands.push(...code.trim().split('\n'));
    else if (language === 'json') manifest = JSON.parse(code);
    else if (language === 'ts' && !sources[path]) sources[path] = code;
    else throw new Error(`"${title}" in ${page} has a block of ${language} that no test would run.`);
  }
  const name = title.toLowerCase().replaceAll(' ', '-');
  return { title, name, page, sources, manifest, commands };
}

import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { BbmcError } from '@bbmc/native';
import { SiteError } from './errors.js';
import { repository } from './folders.js';
import { type Manual, problemsOf } from './manual.js';
import { Files } from './pages/files.js';
import { firstPlugin, PICTURE } from './picture/plugin.js';
import { recordSession } from './picture/session.js';
import { terminalSvg } from './picture/svg.js';
import { lastBuildIn } from './site/output.js';
import { placeOf } from './site/place.js';

const usage = `Usage: npm run docs -- [COMMAND]

  serve [--port PORT]   Serve the manual on 127.0.0.1, and follow changes to it (the default)
  build [--out DIR]     Write the site into a new or empty folder, or over an earlier build (default: dist/site)
  check                 Check every link, the sidebars, and that the reference has every export
  picture [--out FILE]  Run the README's plugin under bbmc dev, and draw the session (default: docs/running.svg)

For serve and build:
  --base PATH           The site's path on its server (default: /)
  --repository URL      Link to source files there, on GitHub. Without it, the site has copies of them
  --ref NAME            The commit or branch of those links (default: main)`;

const files = new Files(repository);

async function readManual(): Promise<Manual> {
  console.log('Making the reference from the source.');
  const { makeReference } = await import('./reference/make.js');
  return { files, written: files.pages(), reference: await makeReference(files) };
}

async function checkedManual(): Promise<Manual> {
  const manual = await readManual();
  const problems = problemsOf(manual);
  if (problems.length > 0) throw new SiteError(problems.join('\n'));
  return manual;
}

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new SiteError(`--port takes a number up to 65535, not "${text}".`);
}

async function main(args: string[]): Promise<number> {
  const text = { type: 'string' } as const;
  const options = {
    out: text,
    port: text,
    base: text,
    repository: text,
    ref: text,
    help: { type: 'boolean' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const place = placeOf(values);
  switch (values.help ? 'help' : positionals.join(' ') || 'serve') {
    case 'serve': {
      if (values.out !== undefined) throw new SiteError('--out goes with build: npm run docs -- build --out DIR');
      const port = portOf(values.port);
      const { serveSite } = await import('./site/serve.js');
      const { url } = await serveSite(await readManual(), place, port);
      console.log(`The manual is at ${url} and follows changes to docs/. Ctrl+C stops it.`);
      return 0;
    }
    case 'build': {
      const out = resolve(values.out ?? join(repository, 'dist', 'site'));
      // Now, so that a wrong folder is refused before the wait.
      lastBuildIn(out);
      const { buildSite } = await import('./site/build.js');
      await buildSite(await checkedManual(), place, out);
      console.log(`The site is in ${out}. Any web server can serve that folder at ${place.base}`);
      return 0;
    }
    case 'check': {
      const { written, reference } = await checkedManual();
      console.log(`${written.size} pages and ${reference.pages.size} of the reference have no broken link.`);
      return 0;
    }
    case 'picture': {
      const out = resolve(values.out ?? join(repository, PICTURE));
      const svg = terminalSvg(await recordSession(firstPlugin(files)));
      await writeFile(out, svg).catch((cause: Error) => {
        throw new SiteError(`The picture cannot be written: ${cause.message}. Give --out another file.`, { cause });
      });
      console.log(`Wrote ${out}`);
      return 0;
    }
    default:
      console.log(usage);
      return values.help ? 0 : 2;
  }
}

// An exit, unlike a signal, lets the staged files be removed.
process
  .on('SIGINT', () => process.exit(130))
  .on('SIGTERM', () => process.exit(143))
  .on('SIGHUP', () => process.exit(129));

process.exitCode = await main(process.argv.slice(2)).catch((error) => {
  if (!(error instanceof BbmcError || error.code?.startsWith?.('ERR_PARSE_ARGS'))) throw error;
  console.error(error.message);
  return 1;
});

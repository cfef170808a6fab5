import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { expectEverythingImported, importsEverything } from './every-import.js';
import { userMachine } from './user-machine.js';

test.each(['npm', 'pnpm'])(
  'with %s, a new project is type-checked, tested, built and run, with every import',
  async (manager) => {
    const inFolder = await userMachine();
    const tools = inFolder('tools', { 'package.json': '{}' });
    await tools.sh(`${manager} add --ignore-scripts "${inject('tarballs')['@bbmc/cli']}"`);
    await tools.sh('node_modules/.bin/bbmc create ../Guard');

    const { cwd, sh } = inFolder('Guard');
    await sh(`${manager} install --ignore-scripts`);
    await sh(`${manager} run typecheck`);
    expect(await sh(`${manager} test`)).toMatch(/Tests +2 passed/);
    expect(await sh(`${manager} run build`)).toContain('Built dist/Guard-0.1.0.jar');

    // The jar alone goes to a server that has never seen the sources.
    await sh('node_modules/.bin/bbmc build --out ../server/plugins');
    const other = inFolder('other', { 'other.ts': importsEverything });
    const dev = '../tools/node_modules/.bin/bbmc dev other.ts --server sandbox --dir ../server';
    const log = await other.sh(dev, 'sim join Alex\nsim run Alex hello\n');
    expect(log).toContain('[to Alex] Hello, Alex!');
    expectEverythingImported(log);

    // Without this, types that had all become `any` would pass.
    writeFileSync(join(cwd, 'src/wrong.ts'), "import { Bukkit } from '@bbmc/bukkit';\nBukkit.getPlayerExact(1);\n");
    await expect(sh(`${manager} run typecheck`)).rejects.toThrow(/wrong\.ts\(2,\d+\): error/);

    // The project's own bbmc is another installation, from its vendor folder.
    writeFileSync(join(cwd, 'src/index.ts'), importsEverything);
    expectEverythingImported(await sh('node_modules/.bin/bbmc dev --server sandbox'));
  },
);

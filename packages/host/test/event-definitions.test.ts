import { expect, test } from 'vitest';
import { findEventDefinitions } from '../src/events/definitions.js';
import { buildPlugin } from '../src/packaging/index.js';
import { project, textsIn } from './packaging/projects.js';

async function definitionsIn(source: string, others: Record<string, string> = {}) {
  const { jar } = await buildPlugin(project({ 'src/index.ts': source, ...others }));
  const bundle = textsIn(jar)['node/plugin.mjs']!;
  return findEventDefinitions(bundle, (specifier, name) => `${specifier}#${name}`);
}

test('constant arguments are read, however they are imported and wherever the call is', async () => {
  const found = await definitionsIn(
    `import * as bukkit from '@bbmc/bukkit';
    import { defineEvent as define, Player } from '@bbmc/bukkit';
    import { importClass } from '@bbmc/general';
    import { common, prefix } from './common.js';
    import './old.cjs';
    const Entry = importClass('java.util.Map.Entry');
    define(\`\${prefix}.First\`, { ...common, Player, 'mode': bukkit.Team.Option }, { cancellable: true });
    export default () => {
      const fields = { entry: Entry };
      bukkit.defineEvent(prefix + '.Second', fields);
    };`,
    {
      'src/common.ts': `export const prefix = 'a.b', common = { count: 'int' } as const;`,
      'src/old.cjs': `const { defineEvent, World } = require('@bbmc/bukkit'); defineEvent('a.b.Old', { world: World });`,
    },
  );
  expect(found).toEqual([
    { className: 'a.b.Old', fields: { world: { className: '@bbmc/bukkit#World' } }, cancellable: false },
    {
      className: 'a.b.First',
      fields: {
        count: 'int',
        Player: { className: '@bbmc/bukkit#Player' },
        mode: { className: '@bbmc/bukkit#Team$Option' },
      },
      cancellable: true,
    },
    { className: 'a.b.Second', fields: { entry: { className: 'java.util.Map$Entry' } }, cancellable: false },
  ]);
});

test('nothing is guessed where only running the code would tell', async () => {
  const found = await definitionsIn(`
    import { defineEvent } from '@bbmc/bukkit';
    const kind = 'int', changed = { a: 'int' }, assigned = { a: 'int' }, loop = { ...loop };
    changed.b = 'long';
    Object.assign(assigned, { b: 'long' });
    defineEvent('a.Changed', changed);
    defineEvent('a.Assigned', assigned);
    defineEvent('a.Loop', loop);
    defineEvent('a.Options', {}, { cancellable: process.argv.length > 2 });
    defineEvent('a.' + process.title, {});
    defineEvent('a.Twice', { a: kind });
    if (process.argv.length > 2) defineEvent('a.Twice', { a: 'long' });
    export const make = (kind) => defineEvent('a.Parameter', { a: kind });
    export const other = (defineEvent) => defineEvent('a.Other', {});`);
  expect(found).toEqual([]);
});

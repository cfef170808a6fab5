import { describe, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { commandTable } from '../src/command-table.js';
import { parseArguments } from '../src/frame/options.js';
import { bbmc } from './run-bbmc.js';

test('with no arguments, every command is listed', async () => {
  const { code, stdout } = await bbmc([]);
  expect(code).toBe(0);
  for (const name of Object.keys(commandTable)) expect(stdout).toMatch(new RegExp(`^  ${name} +\\w`, 'm'));
});

test('--version prints the version alone', async () => {
  expect(await bbmc(['--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});

test.each(Object.keys(commandTable))('%s has help with an example', async (name) => {
  const { code, stdout } = await bbmc([name, '--help']);
  expect(code).toBe(0);
  expect(stdout).toContain(`Usage: bbmc ${name}`);
  expect(stdout).toMatch(new RegExp(`Examples?:\\n  .*bbmc ${name}`));
});

test('"help COMMAND" is the same as --help', async () => {
  expect((await bbmc(['help', 'doctor'])).stdout).toContain('Usage: bbmc doctor');
});

test.each([
  [['docter'], 'There is no command docter. Did you mean doctor?\nSee bbmc --help.'],
  [['constructor'], 'There is no command constructor.\nSee bbmc --help.'],
  [['eval', '1'], "bbmc eval is a command of the server's console. Start one with bbmc dev, and type it there."],
  [['--verison'], 'There is no option --verison. Did you mean --version?\nSee bbmc --help.'],
  [['doctor', '--hlep'], 'There is no option --hlep. Did you mean --help?\nSee bbmc doctor --help.'],
])('%j is a usage error', async (args, message) => {
  expect(await bbmc(args)).toMatchObject({ code: 2, stdout: '', stderr: `error: ${message}\n` });
});

test('NO_COLOR turns colours off, even where they are forced', async () => {
  expect((await bbmc([], { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[');
  expect((await bbmc([], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stdout).not.toContain('\x1b[');
});

describe('options', () => {
  const table = {
    out: { type: 'string', short: 'o', value: 'DIR', help: '' },
    jvm: { type: 'string', multiple: true, value: 'OPTION', help: '' },
    inspect: { type: 'string', implied: '9229', value: 'PORT', help: '' },
    quiet: { type: 'boolean', help: '' },
  } as const;

  test('a value may repeat, start with a dash, or be implied', () => {
    expect(parseArguments(table, ['--jvm', '-Xmx1g', '--jvm=-ea', '--inspect', 'a', '-o', 'b', '--', '--c'])).toEqual({
      options: { out: 'b', jvm: ['-Xmx1g', '-ea'], inspect: '9229', quiet: false },
      positionals: ['a', '--c'],
    });
    expect(parseArguments(table, ['--inspect=1', '--quiet']).options).toMatchObject({ inspect: '1', quiet: true });
  });

  test.each([
    [['--out'], '--out needs a value: DIR.'],
    [['--out', '--quiet'], '--out needs a value: DIR.'],
    [['--quiet=yes'], '--quiet takes no value.'],
    [['--insp'], 'There is no option --insp. Did you mean --inspect?'],
  ])('%j is refused', (args, message) => {
    expect(() => parseArguments(table, args)).toThrow(message);
  });
});

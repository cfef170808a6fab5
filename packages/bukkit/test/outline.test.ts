import { expect, test } from 'vitest';
import { textArguments as arg } from '../src/commands/argument.js';
import { type Outline, outlineOf } from '../src/commands/brigadier/outline.js';
import { command, echo } from './command-line.js';

/** One line for each way through the tree. `?` asks the server, and `.` is where the line may end. */
function lines({ name, type, permission, asks, complete, children }: Outline): string[] {
  const own = `${type ? `<${name}:${type.kind}>` : name}${permission ? `(${permission})` : ''}${asks ? '?' : ''}${complete ? '.' : ''}`;
  return children.length === 0 ? [own] : children.flatMap(lines).map((line) => `${own} ${line}`);
}

test("a client's tree has each argument by name, and ends only where the command may", () => {
  const args = {
    title: arg.text(),
    size: arg.custom({ words: 2, parse: String }),
    mode: arg.choice('a', 'b'),
    amount: arg.integer().default(1),
    note: arg.rest().optional(),
  };
  expect(lines(outlineOf(command('make', { args }, echo).node, 'shop:make'))).toEqual([
    'shop:make <title:string> <size:word> <size 2:word> <a|b:word>?. <amount:integer>. <note:rest>.',
  ]);
});

test('subcommands are literals under each alias, with their permissions', () => {
  const warp = command('warp', { args: { list: arg.custom({ parse: String, suggest: () => [] }) } }, echo);
  warp.subcommand('list', { aliases: ['ls'], args: {} }, echo);
  warp.subcommand('admin', { permission: 'op' }).subcommand('raw', { complete: () => [] }, echo);
  expect(lines(outlineOf(warp.node, 'warp'))).toEqual([
    'warp list.',
    'warp ls.',
    'warp admin(op). raw. <args:rest>?.',
    'warp <list :rest>?.',
  ]);
});

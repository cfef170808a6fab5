import { expect } from 'vitest';
import { type Check, itemsOf, placeOf } from '../trial.js';

export const world: Record<string, Check> = {
  async 'A custom item'(trial) {
    await trial.enable();
    const [wizard, forger] = [await trial.join('Wizard'), await trial.join('Forger')];
    await trial.server.run('scroll Wizard');
    await trial.server.run('scroll Wizard');
    await trial.server.evaluate(({ Bukkit, item, message }) => {
      const renamed = item({ type: 'paper', name: message`<aqua>Recall Scroll`, glint: true });
      Bukkit.getPlayerExact('Forger')?.getInventory().setItemInMainHand(renamed);
    });
    for (const player of [wizard, forger]) await player.move(30, 65, 30);
    await wizard.interact('air', { button: 'left' });
    await forger.interact();
    expect(await itemsOf(wizard)).toEqual([{ type: 'PAPER', amount: 2, name: 'Recall Scroll' }]);

    await wizard.interact();
    await expect.poll(() => placeOf(wizard)).toEqual([0, 65, 0]);
    expect(await itemsOf(wizard)).toMatchObject([{ amount: 1 }]);
    await wizard.interact([0, 64, 0]);
    expect(await itemsOf(wizard)).toEqual([]);
    expect([await placeOf(forger), await itemsOf(forger)]).toMatchObject([[30, 65, 30], [{ amount: 1 }]]);
  },

  async 'A crafting recipe'(trial) {
    const craft = (grid: string) =>
      trial.server.evaluate(({ Bukkit, item }, cells) => {
        const items = [...cells].map((cell) => item({ type: cell === 'F' ? 'rotten_flesh' : 'coal' }));
        const result = Bukkit.getCraftingRecipe(items, Bukkit.getWorld('world')!)?.getResult();
        return result && `${result.getAmount()} ${result.getType()}`;
      }, grid);
    await trial.enable();
    await trial.join('Tanner');
    expect([await craft('FFFFCFFFF'), await craft('CFFFFFFFF')]).toEqual(['2 LEATHER', undefined]);
    const inBook = await trial.server.evaluate(({ Bukkit, NamespacedKey }) =>
      Bukkit.getPlayerExact('Tanner')?.hasDiscoveredRecipe(new NamespacedKey('a-crafting-recipe', 'cured_leather')),
    );
    expect(inBook).toBe(true);
    await trial.disable();
    expect(await craft('FFFFCFFFF')).toBeUndefined();
  },

  async 'A protected region'(trial) {
    await trial.enable();
    const [visitor, builder] = [await trial.join('Visitor'), await trial.join('Builder', { op: true })];
    await visitor.hold('DIRT', 2);
    expect(await visitor.breakBlock(32, 64, -32)).toEqual({ cancelled: true, block: 'STONE' });
    expect(await visitor.placeBlock(-32, 65, 3)).toEqual({ cancelled: true, block: 'AIR' });
    const poured = await trial.server.fire('PlayerBucketEmptyEvent', { player: visitor, block: [3, 65, 3] });
    expect(poured.cancelled).toBe(true);
    expect(visitor.actionBars).toEqual(Array(3).fill('This place is protected.'));

    expect(await visitor.breakBlock(33, 64, 0)).toEqual({ cancelled: false, block: 'AIR' });
    expect(await visitor.placeBlock(0, 65, -33)).toEqual({ cancelled: false, block: 'DIRT' });
    expect(await builder.breakBlock(3, 64, 3)).toEqual({ cancelled: false, block: 'AIR' });
  },

  async 'Refill a mine'(trial) {
    const { server } = trial;
    await trial.enable();
    const [digger, foreman] = [await trial.join('Digger'), await trial.join('Foreman', { op: true })];
    for (const x of [131, 132]) await digger.breakBlock(x, 64, 131);
    await digger.move(131.5, 64, 131.5);
    await foreman.move(110, 65, 110);
    expect(await foreman.run('/refill')).toEqual([]);
    const lastMessage = () => server.tick(10).then(() => foreman.messages.at(-1));
    await expect.poll(lastMessage).toBe('The mine is full again.');

    expect([await placeOf(digger), await placeOf(foreman)]).toEqual([
      [98, 65, 98],
      [110, 65, 110],
    ]);
    const [ore, stone] = await server.evaluate(({ Bukkit, Material, readBlocks }) => {
      const mine = readBlocks(Bukkit.getWorld('world')!, [100, 33, 100], [131, 64, 131]);
      return [mine.count(Material.IRON_ORE), mine.count(Material.STONE)] as const;
    });
    expect([ore > 900, ore + stone, await server.blockAt(132, 64, 131)]).toEqual([true, 32 ** 3, 'AIR']);
  },

  async 'King of the hill'(trial) {
    await trial.enable();
    const [king, rival] = [await trial.join('King'), await trial.join('Rival')];
    const second = () => trial.server.tick(20);
    await king.move(3, 65, 104);
    await rival.move(4, 65, 104);
    await second();
    await rival.move(0, 65, 100);
    await second();
    await rival.setGameMode('SPECTATOR');
    await second();
    await rival.setGameMode('SURVIVAL');
    await king.die();
    await second();
    expect(king.actionBars).toEqual(['The hill is yours. Level 1!', 'The hill is yours. Level 2!']);
    expect(rival.actionBars).toEqual(['The hill is yours. Level 1!']);
  },
};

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
};

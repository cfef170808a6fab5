import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildPlugin } from '@bbmc/host/internal';
import type { TestPlayer, TestServer } from '@bbmc/testing';
import { expect } from 'vitest';
import { projectOf } from './projects.js';
import type { Recipe } from './recipes.js';

/** Plays one recipe, which is the only one that is enabled meanwhile. */
export type Check = (trial: Trial) => Promise<void>;

/** One recipe's turn on the server that all of them share. */
export class Trial {
  readonly server: TestServer;
  readonly #recipe: Recipe;
  readonly #players = new Map<string, TestPlayer>();

  constructor(server: TestServer, recipe: Recipe) {
    this.server = server;
    this.#recipe = recipe;
  }

  /** Builds the recipe's jar and starts it, with this `config.yml` if one is given. */
  async enable(config?: string): Promise<void> {
    if (config !== undefined) this.configure(config);
    await this.#install(projectOf(this.#recipe));
  }

  /** Starts another plugin, which depends on the recipe's. */
  async addNeighbour(source: string): Promise<void> {
    const manifest = { name: `beside-${this.#recipe.name}`, version: '1.0.0', bbmc: { depend: [this.#recipe.name] } };
    this.write('neighbour/package.json', JSON.stringify(manifest));
    this.write('neighbour/index.ts', source);
    await this.#install(join(this.server.folder, 'neighbour'));
  }

  async #install(project: string): Promise<void> {
    const { name, jar, warnings } = await buildPlugin(project);
    expect(warnings).toEqual([]);
    this.write(`plugins/${name}.jar`, jar);
    await this.server.run(`bbmc enable ${name}`);
  }

  async disable(): Promise<void> {
    await this.server.run(`bbmc disable ${this.#recipe.name}`);
  }

  /** Starts it again with nothing but its files. */
  async reload(): Promise<void> {
    await this.server.run(`bbmc reload ${this.#recipe.name}`);
  }

  configure(config: string): void {
    this.write(`plugins/${this.#recipe.name}/config.yml`, config);
  }

  write(path: string, content: string | Uint8Array): void {
    const file = join(this.server.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }

  /** The server remembers a player's place and items, so each check has names of its own. */
  async join(name: string, options?: Parameters<TestServer['join']>[1]): Promise<TestPlayer> {
    const player = await this.server.join(name, options);
    this.#players.set(name, player);
    return player;
  }

  async end(): Promise<void> {
    await this.disable();
    for (const player of this.#players.values()) await player.quit();
  }
}

/** What the player has, without the empty slots. */
export async function itemsOf(player: TestPlayer) {
  return (await player.inventory()).filter((item) => item !== null);
}

export async function placeOf(player: TestPlayer): Promise<number[]> {
  const { x, y, z } = (await player.status()).location;
  return [x, y, z].map(Math.floor);
}

export async function fillInventory(player: TestPlayer, slots = 36): Promise<void> {
  for (let i = 0; i < slots; i++) await player.give('DIRT', 64);
}

export async function starve({ server }: Trial, player: TestPlayer): Promise<void> {
  await server.evaluate(({ Bukkit }, name) => Bukkit.getPlayerExact(name)?.setFoodLevel(1), player.name);
}

/** Text that would do something if it were read as markup. */
export const markup = '<red>hi</red> <click:run_command:/op me>there';

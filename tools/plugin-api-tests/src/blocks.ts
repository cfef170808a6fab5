import {
  type BlocksError,
  type BlockTriple,
  BlockVolume,
  Bukkit,
  Chest,
  fillBlocks,
  Material,
  readBlocks,
  Stairs,
  World,
  WorldCreator,
  writeBlocks,
} from '@bbmc/bukkit';
import { importClass } from '@bbmc/general';
import type { JavaMethod } from '@bbmc/java/lang/reflect';
import { JavaCompletableFuture } from '@bbmc/java/util/concurrent';
import { failureOf, scenarios } from './scenarios.js';

const east = 'oak_stairs[facing=east]';
/** So little that a plugin's jobs do one layer of one chunk in each tick. */
const slowly = { millisPerTick: 1e-9 };

const mainWorld = () => Bukkit.getWorld('world') as World;
const stateAt = (x: number, y: number, z: number) => mainWorld().getBlockAt(x, y, z).getBlockData().getAsString();
const countIn = (a: BlockTriple, b: BlockTriple, material: Material) => readBlocks(mainWorld(), a, b).count(material);
const tickets = (x: number, z: number) => mainWorld().getPluginChunkTickets(x, z).size();
const outcomeOf = (job: Promise<unknown>) =>
  job.then(
    () => 'done',
    (error: BlocksError) => `${error.name}: ${error.message}`,
  );

function loaded(...chunks: [x: number, z: number][]): World {
  for (const [x, z] of chunks) mainWorld().getChunkAt(x, z);
  return mainWorld();
}

/** The main world, but for the calls that `intercept` answers. */
function watchedWorld(intercept: (name: string, args: unknown[]) => unknown): World {
  return importClass('java.lang.reflect.Proxy').newProxyInstance(
    World.class.getClassLoader(),
    [World],
    (_: unknown, method: JavaMethod, args: unknown[] | null) =>
      intercept(method.getName(), args ?? []) ?? Reflect.get(mainWorld(), method.getName()).apply(mainWorld(), args),
  );
}

export default scenarios({
  copy() {
    const world = mainWorld();
    const states = ['stone', east, 'oak_stairs', 'oak_log[axis=x]', 'air', 'oak_stairs[half=top]', 'water[level=3]'];
    const expected = states.map((state) => Bukkit.createBlockData(state).getAsString());
    // It has large and small parts of chunks, on both sides of 0.
    const size = [21, 7, 19] as const;
    const everyBlock = (visit: (x: number, y: number, z: number, kind: number) => void) => {
      for (let i = 0; i < 21 * 7 * 19; i++)
        visit(i % 21, Math.floor(i / 399), Math.floor(i / 21) % 19, ((i * i) % 13) % 7);
    };
    const pattern = new BlockVolume(size);
    everyBlock((x, y, z, kind) => pattern.set(x, y, z, states[kind]));
    writeBlocks(world, [-18, 100, -17], pattern);
    const copy = readBlocks(world, [-18, 100, -17], [2, 106, 1]);
    writeBlocks(world, [5, 110, 3], copy);
    const wrong: string[] = [];
    everyBlock((x, y, z, kind) => {
      const found = [copy.getState(x, y, z), stateAt(5 + x, 110 + y, 3 + z)];
      if (found.some((state) => state !== expected[kind])) wrong.push(`${x} ${y} ${z}: ${found}`);
    });
    return {
      wrong,
      stairs: copy.getState(1, 0, 0),
      typed: world.getBlockAt(6, 110, 3).getBlockData() instanceof Stairs,
    };
  },

  volume() {
    const volume = new BlockVolume([5, 1, 1]).fill(east);
    volume.set(1, 0, 0, Bukkit.createBlockData('oak_stairs[facing=east,half=top]'));
    volume.set(2, 0, 0, Material.OAK_STAIRS);
    volume.ids[3] = Material.BIRCH_STAIRS.ordinal();
    volume.set(4, 0, 0, undefined);
    const patterns = [
      Material.OAK_STAIRS,
      'oak_stairs',
      east,
      Bukkit.createBlockData(east),
      'oak_stairs[facing=north]',
    ];
    const counts = patterns.map((pattern) => volume.count(pattern));
    volume.replace('oak_stairs[half=top]', 'oak_log[axis=z]');
    fillBlocks(mainWorld(), [0, 120, 0], [4, 120, 0], 'oak_log[axis=x]');
    writeBlocks(mainWorld(), [0, 120, 0], volume);
    const placed = [0, 1, 2, 3, 4].map((x) => stateAt(x, 120, 0).replace(/minecraft:|,half.*/g, ''));
    return { counts, placed, kept: volume.getState(4, 0, 0) === undefined };
  },

  views() {
    const ids = new Uint16Array(8).fill(Material.STONE.ordinal());
    const count = (from: number, length: number) =>
      new BlockVolume([length, 1, 1], ids.subarray(from, from + length)).count(Material.STONE);
    return [0, 1].map((from) => [1, 2, 3, 4].map((length) => count(from, length)));
  },

  async refusals({ blocks }) {
    const world = mainWorld();
    const volume = new BlockVolume([40, 1, 1]).fill(Material.SAND);
    volume.ids[39] = 60_000;
    return [
      ...['oak_stair', 'oak_stairs[axis=x]', 'stick', 7, null].map((block) =>
        failureOf(() => volume.fill(block as never)),
      ),
      failureOf(() => writeBlocks(world, [0, 130, 0], volume)),
      await outcomeOf(blocks.write(world, [0, 130, 0], volume)),
      await outcomeOf(blocks.fill(world, [0, 130, 0], [0, 999, 0], Material.SAND)),
      await outcomeOf(blocks.fill(world, [0, 130, 0], [0, 130, 0], Material.SAND, { millisPerTick: 0 })),
      await outcomeOf(blocks.fill(world, [0, 130, 0], [0, 130, 0], Material.SAND, { signal: AbortSignal.abort() })),
      countIn([0, 130, 0], [39, 130, 0], Material.SAND),
    ];
  },

  snapshots() {
    const calls = { getBlockAt: 0, getChunkAt: 0 };
    const world = watchedWorld((name) => void (name in calls && calls[name as keyof typeof calls]++));
    readBlocks(world, [0, 0, 0], [32, 3, 15]);
    return calls;
  },

  everyBlock() {
    const all = Material.values().filter((material) => material.isBlock());
    const volume = new BlockVolume([16, 1, Math.ceil(all.length / 16)]);
    volume.ids.set(all.map((material) => material.ordinal()));
    writeBlocks(mainWorld(), [0, 140, 0], volume);
    const read = readBlocks(mainWorld(), [0, 140, 0], [15, 140, volume.size[2] - 1]);
    const differs = (material: Material, i: number) => {
      const [placed, usual] = [
        mainWorld()
          .getBlockAt(i % 16, 140, i >> 4)
          .getBlockData(),
        material.createBlockData(),
      ];
      return placed.getClass() !== usual.getClass() || read.getState(i % 16, 0, i >> 4) !== usual.getAsString();
    };
    return { many: all.length > 1000, wrong: all.filter(differs).map(String) };
  },

  chest() {
    fillBlocks(mainWorld(), [0, 150, 0], [0, 150, 0], 'chest[facing=west]');
    return [mainWorld().getBlockAt(0, 150, 0).getState() instanceof Chest, stateAt(0, 150, 0)];
  },

  async spread({ blocks, every }) {
    const world = loaded([0, 0], [1, 0]);
    const volume = new BlockVolume([3, 2, 1]).fill(east);
    const job = blocks.write(world, [14, 160, 0], volume, slowly);
    volume.fill(Material.DIRT);
    const ticks: string[] = [];
    const watch = every(1, () =>
      ticks.push(`${countIn([14, 160, 0], [16, 161, 0], Material.OAK_STAIRS)}/${tickets(1, 0)}`),
    );
    await job;
    const read = await blocks.read(world, [14, 160, 0], [16, 161, 0], slowly);
    watch.cancel();
    return { ticks: ticks.slice(0, 4), read: read.count(east), tickets: tickets(0, 0) + tickets(1, 0) };
  },

  async sharing({ blocks }) {
    const world = loaded([0, 0]);
    const start = Bukkit.getCurrentTick();
    const ticksOf = (x: number, layers: number) =>
      blocks
        .fill(world, [x, 170, 0], [x, 169 + layers, 0], Material.GLASS, slowly)
        .then(() => Bukkit.getCurrentTick() - start);
    return Promise.all([ticksOf(0, 10), ticksOf(1, 2)]);
  },

  async order({ blocks }) {
    const [world, low, high] = [loaded([0, 0]), [0, 190, 0], [0, 193, 0]] as const;
    void blocks.fill(world, low, high, Material.DIRT, slowly);
    const between = blocks.read(world, low, high);
    await blocks.fill(world, high, high, Material.GLASS);
    return [(await between).count(Material.DIRT), stateAt(...high)];
  },

  async abort({ blocks, delay, java }) {
    const world = loaded([0, 0], [1, 0]);
    world.addPluginChunkTicket(1, 0, java);
    const stop = new AbortController();
    const job = outcomeOf(
      blocks.fill(world, [15, 200, 0], [16, 209, 0], Material.GLASS, { ...slowly, signal: stop.signal }),
    );
    await delay(3);
    stop.abort();
    await delay(3);
    const left = [tickets(0, 0), tickets(1, 0)];
    world.removePluginChunkTicket(1, 0, java);
    return [await job, countIn([15, 200, 0], [16, 209, 0], Material.GLASS), ...left];
  },

  async loading({ blocks, delay }) {
    const loads: JavaCompletableFuture<unknown>[] = [];
    const world: World = watchedWorld((name, args) => {
      if (name !== 'getChunkAtAsync') return undefined;
      if (args[0] === 19) throw new Error('This chunk cannot be loaded in the background.');
      loads.push(new JavaCompletableFuture());
      return loads.at(-1);
    });
    const getWorld: (name: string) => World | null = Bukkit.getWorld;
    Object.assign(Bukkit, { getWorld: (key: string) => (key === 'world' ? getWorld.call(Bukkit, key) : world) });
    const placed = () => countIn([0, 220, 0], [319, 220, 0], Material.GLASS);
    const job = blocks.fill(world, [0, 220, 0], [319, 220, 0], Material.GLASS, { millisPerTick: 1000 });
    await delay(2);
    const steps = [[loads.length, placed()]];
    loads[5]?.complete(null);
    await delay(2);
    steps.push([loads.length, placed()]);
    while (placed() < 320) {
      for (const load of loads) load.complete(null);
      await delay(1);
    }
    await job;
    Object.assign(Bukkit, { getWorld });
    return [...steps, [loads.length, placed()]];
  },

  async unload({ blocks, delay }) {
    const world = Bukkit.createWorld(new WorldCreator('arena')) as World;
    world.getChunkAt(0, 0);
    const job = outcomeOf(blocks.fill(world, [0, 20, 0], [1, 29, 0], Material.GLASS, slowly));
    await delay(2);
    Bukkit.unloadWorld(world, false);
    return job;
  },

  async unfinished({ blocks, delay, log, onDisable }) {
    const world = loaded([0, 0]);
    const fill = () => outcomeOf(blocks.fill(world, [0, 230, 0], [0, 239, 0], Material.GLASS, slowly));
    const job = fill();
    onDisable(async () => log.info(`at the end: ${await job} | ${await fill()}`));
    await delay(2);
    return tickets(0, 0);
  },

  leftOver: () => [countIn([0, 230, 0], [0, 239, 0], Material.GLASS), tickets(0, 0)],
});

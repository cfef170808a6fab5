// Handlers that dismiss nearly every event, and a loop over a crowd. Getters.java is the server's half.
import { type Bridge, type JavaValue, repeated } from './bridge.js';
import { handlers } from './handlers.js';

export function dismissingHandlers(bridge: Bridge) {
  const Material = bridge.type('org.bukkit.Material');
  const sand = Material.SAND;
  const gravel = Material.GRAVEL;
  return {
    falling(event: JavaValue): void {
      const type = event.getBlock().getType();
      if (type === sand || type === gravel) handlers.empty(event);
    },
    sinking(event: JavaValue): void {
      if (event.getTo().getY() < 0) handlers.empty(event);
    },
  };
}

/** Adds up six values of each player of a Java list. */
export type CrowdSum = (players: JavaValue) => number;

export const oneByOne: CrowdSum = (players) => {
  let sum = 0;
  for (let i = 0, count = players.size(); i < count; i++) {
    const player = players.get(i);
    const at = player.getLocation();
    sum += at.getX() + at.getY() + at.getZ() + at.getYaw() + player.getHealth() + player.getFoodLevel();
  }
  return sum;
};

/** For an engine inside the JVM: the generated loop that `readAll` calls. */
export function throughColumns(bridge: Bridge): CrowdSum {
  const helper = (name: string) => bridge.type(`bbmc.runtime.${name}`);
  const Columns = helper('chains.Columns');
  let columns: JavaValue;
  let spare: JavaValue = null;
  function prepare(): JavaValue {
    const player = new (helper('chains.Chain'))(bridge.type('org.bukkit.entity.Player').class);
    const at = player.follow('getLocation');
    const numbers = ['getX', 'getY', 'getZ', 'getYaw'].map((name) => at.follow(name));
    numbers.push(player.follow('getHealth'), player.follow('getFoodLevel'));
    return new Columns(new (helper('chains.Chains'))(new (helper('reflection.Access'))()), player, numbers, []);
  }
  return (players) => {
    columns = columns || prepare();
    const values = Columns.send(columns, players, spare, 1e6).array()[1];
    spare = values;
    let sum = 0;
    for (let i = 0, n = players.size(); i < n; i++) {
      sum += values[i] + values[n + i] + values[2 * n + i] + values[3 * n + i] + values[4 * n + i] + values[5 * n + i];
    }
    return sum;
  };
}

export function crowdWorkloads(bridge: Bridge, sumOf: CrowdSum) {
  const Crowd = bridge.type('bbmc.bench.Crowd');
  const players = Crowd.PLAYERS;
  const size = Crowd.SIZE;
  return { readCrowd: repeated(() => sumOf(players) / size) };
}

import { type Contestant, Name } from '../contestants/contestant.js';
import { enginePlugin, hosted, javaPlugin, type ServerOptions } from '../contestants/on-server.js';
import type { Session } from '../contestants/session.js';
import { floor } from '../contestants/standalone.js';
import { Field } from '../measure/field.js';
import { longerWarmUp, race, type Task } from '../measure/race.js';
import { atLeast, atMost, type Results, ratio, valueAt } from '../measure/results.js';
import { COMPILED, inTwoWays } from '../measure/ways.js';
import { ENGINE_NAMES, type EngineName } from '../setup/peers.js';
import type { Group, Plan } from './group.js';

export const EMPTY_HANDLER = 'empty handler';
export const BUSY_HANDLER = 'handler with 5 calls';

const UNHEARD: Task = {
  label: 'no handler',
  workload: 'unheardEvent',
  check: () => 0,
  without: [Name.floor, ...COMPILED],
};
const COUNTED_EVENTS = 10_000;
const SEVERAL = 5;

export const events: Group = async (plan) => {
  const [one, several] = [await inOnePlugin(plan), await inSeveralPlugins(plan)];
  return { tables: [...one.tables, ...several.tables], limits: [...one.limits, ...several.limits] };
};

/** The checksum counts the handlers that ran, and the events that were cancelled. */
function heardBy(plugins: number): Task[] {
  return [
    { label: EMPTY_HANDLER, workload: 'emptyEvent', check: (n) => plugins * n, stretch: 3 },
    { label: BUSY_HANDLER, workload: 'busyEvent', check: (n) => (plugins + 1) * n, stretch: 3 },
  ];
}

function scripts({ jdk }: Plan, engines: readonly EngineName[], options: ServerOptions = {}): Contestant[] {
  return [hosted(jdk, options), ...engines.map((name) => enginePlugin(jdk, name, options))];
}

function inOnePlugin(plan: Plan): Promise<Results> {
  const plain = [floor(plan.jdk), ...scripts(plan, ENGINE_NAMES), javaPlugin(plan.jdk)];
  // Nashorn inlines the getters, which leaves a helper nothing to save.
  const helped = scripts(plan, ['graal', 'graalCompiled'], { helpers: true });
  // The helpers read an event's values, so only the handler that wants some has a best of its own.
  const tasks = [...heardBy(1), UNHEARD].map((task) =>
    task.label === BUSY_HANDLER
      ? task
      : { ...task, without: [...(task.without ?? []), ...helped.map(({ name }) => name)] },
  );
  return Field.of(plan.admit(...plain, ...helped), async (field) => {
    await field.askAll('listen');
    const [table, best] = inTwoWays(await race('Events', field, tasks, longerWarmUp(plan.effort, 2)));
    const busy = {
      ...best,
      columns: best.columns.filter((name) => name !== Name.floor && name !== Name.javet),
      rows: best.rows.filter(({ label }) => label === BUSY_HANDLER),
    };
    const limits = [EMPTY_HANDLER, BUSY_HANDLER].map((label) => {
      const lead = ratio(valueAt(table, label, Name.graal), valueAt(table, label, Name.bbmc));
      return atLeast(`event, ${label}`, lead, 1.2, '× as fast as GraalJS');
    });
    const crossings = await unheardCrossings(field.session(Name.bbmc));
    limits.push(atMost('event that no plugin hears', crossings, 0, ' crossings'));
    return { tables: [table, busy], limits };
  });
}

function inSeveralPlugins(plan: Plan): Promise<Results> {
  const options = { copies: SEVERAL };
  const servers = [...scripts(plan, ['graal', 'nashorn'], options), javaPlugin(plan.jdk, options)];
  return Field.of(plan.admit(...servers), async (field) => {
    await field.askAll('listen');
    // The chart and the README find their rows by label.
    const tasks = heardBy(SEVERAL).map((task) => ({ ...task, label: `${task.label}, in each` }));
    const table = await race(`An event that ${SEVERAL} plugins hear`, field, tasks, longerWarmUp(plan.effort, SEVERAL));
    const limits = tasks.map(({ label }) => {
      const multiple = ratio(valueAt(table, label, Name.bbmc), valueAt(table, label, Name.graal));
      return atMost(`event, ${label} of ${SEVERAL} plugins`, multiple, 1.3, '× GraalJS');
    });
    return { tables: [table], limits };
  });
}

/** Counts entries into V8, beyond those that the counting itself makes. */
async function unheardCrossings(session: Session): Promise<number> {
  const entriesDuring = async (workload: string, count: number) => {
    const before = await session.ask('entries');
    await session.ask(workload, count);
    return (await session.ask('entries')).check - before.check;
  };
  const heard = await entriesDuring('emptyEvent', COUNTED_EVENTS);
  if (heard < COUNTED_EVENTS) throw new Error(`${COUNTED_EVENTS} handled events counted as only ${heard} crossings.`);
  // The least of a few tries leaves out a turn of the event loop that happened to fall due.
  const fewest = async (count: number) => {
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < 5; i++) least = Math.min(least, await entriesDuring('unheardEvent', count));
    return least;
  };
  return Math.max((await fewest(COUNTED_EVENTS)) - (await fewest(0)), 0);
}

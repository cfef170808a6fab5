import { parseArgs } from 'node:util';

export interface Options {
  readonly groups: readonly string[];
  readonly quick: boolean;
  readonly cpuTime: boolean;
  readonly engines: readonly string[] | undefined;
  readonly jdk: number | undefined;
  readonly writeDocs: boolean;
  /** Measures nothing. */
  readonly saved: boolean;
  /** Its figures are good enough for the docs. */
  readonly thorough: boolean;
  readonly help: boolean;
}

export function usage(groups: readonly string[]): string {
  return `Usage: npm run bench -- [OPTIONS]

  --only GROUP,...   Run some of: ${groups.join(', ')}.
  --quick            Take fewer and shorter samples, and skip 100 plugins and GraalJS's compiler.
  --cpu-time         Count processor time where possible, for tuning on a busy machine.
  --engines NAME,... Run only these of the other engines, or "none". --peers is the same.
  --jdk VERSION      Use this JDK alone. By default, the oldest and the newest that are installed.
  --write-docs       Put the figures in the docs. With --only, the other groups keep theirs.
  --saved            Measure nothing, and put the newest saved figures of each group in the docs.`;
}

export function parseOptions(args: string[], groups: readonly string[], engines: readonly string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      only: { type: 'string', multiple: true },
      engines: { type: 'string', multiple: true },
      peers: { type: 'string', multiple: true },
      jdk: { type: 'string' },
      quick: { type: 'boolean', default: false },
      'cpu-time': { type: 'boolean', default: false },
      'write-docs': { type: 'boolean', default: false },
      saved: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const writeDocs = values['write-docs'] || values.saved;
  const shortcut = (['engines', 'peers', 'jdk', 'quick', 'cpu-time'] as const).find((name) => values[name]);
  if (writeDocs && shortcut) {
    throw new Error(`The docs hold only figures that were measured in full. Leave out --${shortcut}.`);
  }
  if (values.jdk !== undefined && !/^\d+$/.test(values.jdk)) {
    throw new Error(`--jdk takes a version such as 25, not "${values.jdk}".`);
  }
  return {
    groups: chosen('group', values.only, groups) ?? groups,
    engines: chosen('engine', values.engines ?? values.peers, [...engines, 'none']),
    jdk: values.jdk === undefined ? undefined : Number(values.jdk),
    quick: values.quick,
    cpuTime: values['cpu-time'],
    writeDocs,
    saved: values.saved,
    thorough: !shortcut,
    help: values.help,
  };
}

/** A name as it is typed in a list, where a comma would part it. */
function asWord(name: string): string {
  return name.toLowerCase().replace(', ', '-');
}

function chosen(kind: string, given: string[] | undefined, known: readonly string[]): string[] | undefined {
  return given
    ?.flatMap((list) => list.split(','))
    .map((name) => {
      const found = known.find((candidate) => asWord(candidate) === asWord(name));
      if (!found) throw new Error(`There is no ${kind} "${name}". There are: ${known.map(asWord).join(', ')}.`);
      return found;
    });
}

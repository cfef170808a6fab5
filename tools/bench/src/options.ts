import { parseArgs } from 'node:util';

export interface Options {
  readonly groups: readonly string[];
  readonly quick: boolean;
  readonly cpuTime: boolean;
  readonly peers: readonly string[] | undefined;
  readonly jdk: number | undefined;
  readonly writeDocs: boolean;
  readonly help: boolean;
}

export function usage(groups: readonly string[]): string {
  return `Usage: npm run bench -- [OPTIONS]

  --only GROUP,...   Run some of: ${groups.join(', ')}.
  --quick            Take fewer and shorter samples, and skip the server with 100 plugins.
  --cpu-time         Count processor time where possible, for tuning on a busy machine.
  --peers NAME,...   Run only these peers, or "none".
  --jdk VERSION      Use this JDK alone. By default, the oldest and the newest that are installed.
  --write-docs       Put the figures and the chart of a full run in the docs.`;
}

export function parseOptions(args: string[], groups: readonly string[], peers: readonly string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      only: { type: 'string', multiple: true },
      peers: { type: 'string', multiple: true },
      jdk: { type: 'string' },
      quick: { type: 'boolean', default: false },
      'cpu-time': { type: 'boolean', default: false },
      'write-docs': { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  if (values['write-docs'] && (values.only || values.peers || values.jdk || values.quick || values['cpu-time'])) {
    throw new Error('--write-docs takes no other option, because the docs hold the figures of one full run.');
  }
  if (values.jdk !== undefined && !/^\d+$/.test(values.jdk)) {
    throw new Error(`--jdk takes a version such as 25, not "${values.jdk}".`);
  }
  return {
    groups: chosen('group', values.only, groups) ?? groups,
    peers: chosen('peer', values.peers, [...peers, 'none']),
    jdk: values.jdk === undefined ? undefined : Number(values.jdk),
    quick: values.quick,
    cpuTime: values['cpu-time'],
    writeDocs: values['write-docs'],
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

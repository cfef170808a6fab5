import type { JavaObject } from '../base/java-object.js';
import { write, writeObject } from '../frame/write.js';
import { Header, Mode, type Tag } from '../generated/numbers.js';
import type { JavaType } from '../reflection/java-type.js';
import type { Member, Parameter } from '../reflection/member.js';
import { plainTag, Transfer } from '../values/to-java.js';
import { choose } from './choose.js';
import { overloadError } from './explain.js';
import { invoke } from './invoke.js';
import { kindOf, UNCACHED } from './kinds.js';

/** A tree of the argument kinds that have been seen. Where a call's arguments end, it has the overload for them. */
class Choice {
  readonly next: (Choice | undefined)[] = [];
  invoker = -1;
  tags: readonly Tag[] = [];
}

/** The methods of one name on one class, or its constructors. */
export class OverloadSet {
  readonly owner: JavaType;
  readonly name: string;
  readonly members: readonly Member[];
  readonly mode: Mode;
  readonly #choices = new Choice();

  constructor(owner: JavaType, name: string, members: readonly Member[], mode: Mode = Mode.PLAIN) {
    this.owner = owner;
    this.name = name;
    this.members = members;
    this.mode = mode;
  }

  call(receiver: JavaObject | undefined, args: readonly unknown[]): unknown {
    let choice: Choice | undefined = this.#choices;
    for (let i = 0; i < args.length && choice !== undefined; i++) choice = choice.next[kindOf(args[i])];
    if (choice === undefined || choice.invoker < 0) return this.#chooseAndCall(receiver, args);
    let at: number = receiver === undefined ? Header.END : writeObject(Header.END, receiver);
    for (let i = 0; i < args.length; i++) at = write(at, choice.tags[i] as Tag, args[i]);
    return invoke(choice.invoker, receiver === undefined ? args.length : args.length + 1, this.mode);
  }

  /** As `call`, for the commonest calls, which then need no array and no loop. */
  callWithNone(receiver: JavaObject): unknown {
    const { invoker } = this.#choices;
    if (invoker < 0) return this.#chooseAndCall(receiver, []);
    writeObject(Header.END, receiver);
    return invoke(invoker, 1, this.mode);
  }

  callWithOne(receiver: JavaObject, value: unknown): unknown {
    const choice = this.#choices.next[kindOf(value)];
    if (choice === undefined || choice.invoker < 0) return this.#chooseAndCall(receiver, [value]);
    write(writeObject(Header.END, receiver), choice.tags[0] as Tag, value);
    return invoke(choice.invoker, 2, this.mode);
  }

  /** The overload for these arguments, and one value for each of its parameters. */
  resolve(args: readonly unknown[]): [member: Member, values: readonly unknown[]] {
    const best = choose(this.members, args);
    const [chosen] = best;
    if (!chosen || best.length > 1) throw overloadError(this, args, best);
    const fixed = chosen.member.parameters.length - 1;
    return [chosen.member, chosen.spreads ? [...args.slice(0, fixed), args.slice(fixed)] : args];
  }

  #chooseAndCall(receiver: JavaObject | undefined, args: readonly unknown[]): unknown {
    const [member, values] = this.resolve(args);
    if (values === args) this.#remember(member, args);
    return callMember(member, receiver, values, member.parameters, this.mode);
  }

  #remember(member: Member, args: readonly unknown[]): void {
    const tags = member.parameters.map(({ type }, i) => plainTag(args[i], type));
    const kinds = args.map(kindOf);
    if (kinds.includes(UNCACHED) || !tags.every((tag) => tag !== undefined)) return;
    let choice = this.#choices;
    for (const kind of kinds) {
      choice.next[kind] ??= new Choice();
      choice = choice.next[kind];
    }
    choice.invoker = member.id;
    choice.tags = tags;
  }
}

/** Calls a member with values that have been found to fit its parameters. */
export function callMember(
  member: Member,
  receiver: JavaObject | undefined,
  values: readonly unknown[],
  parameters: readonly Parameter[],
  mode: Mode,
): unknown {
  if (values.length === 0) return callConverting(member, receiver, values, parameters, mode, undefined);
  const transfer = new Transfer(true);
  try {
    return callConverting(member, receiver, values, parameters, mode, transfer);
  } finally {
    transfer.finish();
  }
}

/** The same, for a caller that finishes the transfer itself. */
export function callConverting(
  member: Member,
  receiver: JavaObject | undefined,
  values: readonly unknown[],
  parameters: readonly Parameter[],
  mode: Mode,
  transfer: Transfer | undefined,
): unknown {
  // Converting may call Java, so all of it comes before the first write to the frame.
  const wires = transfer ? values.map((value, i) => transfer.convert(value, parameters[i] as Parameter)) : [];
  let at: number = receiver === undefined ? Header.END : writeObject(Header.END, receiver);
  for (const { tag, value } of wires) at = write(at, tag, value);
  return invoke(member.id, receiver === undefined ? wires.length : wires.length + 1, mode);
}

import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { write, writeObject, writeWord } from '../frame/write.js';
import { Header, Mode, Tag } from '../generated/numbers.js';
import type { JavaType } from '../reflection/java-type.js';
import type { Member, Parameter } from '../reflection/member.js';
import { plainTag, Transfer } from '../values/to-java.js';
import { bindingsOf, onNextTellingClass } from '../values/type-arguments.js';
import { choose } from './choose.js';
import { overloadError } from './explain.js';
import { type Inference, inferenceOf, type Need } from './inference.js';
import { invoke } from './invoke.js';
import { kindOf, UNCACHED } from './kinds.js';
import { lastResort } from './last-resort.js';

/** A tree of the argument kinds that have been seen. Where a call's arguments end, it has the overload for them. */
class Choice {
  readonly next: (Choice | undefined)[] = [];
  invoker = -1;
  tags: readonly Tag[] = [];
  /** In place of an invoker, where the kinds settle the overload and the objects themselves must settle the boxes. */
  inference: Inference | null = null;
  need: Need = 'never';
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
    if (choice === undefined || choice.invoker < 0) return this.#callSlowly(receiver, args, choice);
    return callPlainly(choice.invoker, receiver, args, choice.tags, this.mode);
  }

  /** As `call`, for the commonest calls, which then need no array and no loop. `handle` is the receiver's. */
  callWithNone(receiver: JavaObject, handle: number): unknown {
    const { invoker } = this.#choices;
    if (invoker < 0 || handle === 0) return this.call(receiver, []);
    writeWord(Header.END, Tag.OBJECT, handle);
    return invoke(invoker, 1, this.mode);
  }

  callWithOne(receiver: JavaObject, handle: number, value: unknown): unknown {
    const choice = this.#choices.next[kindOf(value)];
    if (choice === undefined || choice.invoker < 0 || handle === 0) return this.call(receiver, [value]);
    write(writeWord(Header.END, Tag.OBJECT, handle), choice.tags[0] as Tag, value);
    return invoke(choice.invoker, 2, this.mode);
  }

  /** The overload for these arguments, and one value for each of its parameters. */
  resolve(args: readonly unknown[]): [member: Member, values: readonly unknown[]] {
    const usual = choose(this.members, args);
    const [best, given] = (usual.length === 0 && lastResort(this.owner, this.members, args)) || [usual, args];
    const [chosen] = best;
    if (!chosen || best.length > 1) throw overloadError(this, given, best);
    const fixed = chosen.member.parameters.length - 1;
    return [chosen.member, chosen.spreads ? [...given.slice(0, fixed), given.slice(fixed)] : given];
  }

  #callSlowly(receiver: JavaObject | undefined, args: readonly unknown[], choice: Choice | undefined): unknown {
    const inference = choice?.inference;
    if (choice === undefined || !inference) return this.#chooseAndCall(receiver, args);
    const { member } = inference;
    if (choice.need === 'for some receivers' && bindingsOf(receiver as JavaObject).size === 0) {
      return callPlainly(member.id, receiver, args, choice.tags, this.mode);
    }
    if (choice.need === 'for the result') {
      const result = callPlainly(member.id, receiver, args, choice.tags, this.mode);
      return isJavaObject(result) ? inference.declaring(result, inference.bindingsFor(receiver, args)) : result;
    }
    const bindings = inference.bindingsFor(receiver, args);
    const values = inference.typed(args, bindings);
    const result =
      values === args
        ? callPlainly(member.id, receiver, args, choice.tags, this.mode)
        : callMember(member, receiver, values, member.parameters, this.mode);
    return inference.declaring(result, bindings);
  }

  #chooseAndCall(receiver: JavaObject | undefined, args: readonly unknown[]): unknown {
    const [member, values] = this.resolve(args);
    const possible = inferenceOf(this.owner, member);
    const need = possible?.needOf(receiver, values) ?? 'never';
    const inference = need === 'never' ? null : possible;
    if (values === args) {
      this.#remember(member, args, inference, need);
      if (possible && need !== 'always') onNextTellingClass(this.#forget);
    }
    if (!inference) return callMember(member, receiver, values, member.parameters, this.mode);
    const bindings = inference.bindingsFor(receiver, values);
    const typed = inference.typed(values, bindings);
    return inference.declaring(callMember(member, receiver, typed, member.parameters, this.mode), bindings);
  }

  readonly #forget = (): void => {
    this.#choices.next.length = 0;
    this.#choices.invoker = -1;
    this.#choices.inference = null;
  };

  #remember(member: Member, args: readonly unknown[], inference: Inference | null, need: Need): void {
    const tags = member.parameters.map(({ type }, i) => plainTag(args[i], type));
    const kinds = args.map(kindOf);
    if (kinds.includes(UNCACHED) || !tags.every((tag) => tag !== undefined)) return;
    let choice = this.#choices;
    for (const kind of kinds) {
      choice.next[kind] ??= new Choice();
      choice = choice.next[kind];
    }
    choice.invoker = inference ? -1 : member.id;
    choice.inference = inference;
    choice.need = need;
    choice.tags = tags;
  }
}

function callPlainly(
  invoker: number,
  receiver: JavaObject | undefined,
  args: readonly unknown[],
  tags: readonly Tag[],
  mode: Mode,
): unknown {
  let at: number = receiver === undefined ? Header.END : writeObject(Header.END, receiver);
  for (let i = 0; i < args.length; i++) at = write(at, tags[i] as Tag, args[i]);
  return invoke(invoker, receiver === undefined ? args.length : args.length + 1, mode);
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

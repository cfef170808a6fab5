import type { CommandSender } from '#api';
import type { Offers } from './argument.js';
import { accepts } from './parse.js';
import type { CommandSetting } from './run.js';
import { cut, spellings } from './spans.js';
import { type CommandNode, follow, isFreeAtEnd, type Parameter, permits } from './tree.js';

/** A client shows no more, so no more are checked. */
const mostChecked = 1000;

/** What to put in place of the word that is being typed. */
export interface Completion {
  readonly now: string[];
  /** The whole answer, if the plugin's suggestions are async. It never rejects. */
  readonly later?: Promise<string[]>;
}

export interface CompletionSetting extends Pick<CommandSetting, 'isPlayer' | 'report'> {
  /** Whether clients check arguments as they are typed. */
  readonly clientsCheck?: boolean;
}

/** The last async offers for each sender, which stand in while the next ones are on their way. */
const recent = new Map<string, { readonly before: string; readonly offers: readonly string[] }>();
const keptMs = 10_000;

function remember(key: string, before: string, offers: readonly string[]): void {
  const entry = { before, offers };
  recent.set(key, entry);
  setTimeout(() => recent.get(key) === entry && recent.delete(key), keptMs).unref();
}

/** Completes the last of `words`, which may be empty. */
export function completeCommand(
  root: CommandNode,
  sender: CommandSender,
  label: string,
  words: readonly string[],
  { isPlayer, report, clientsCheck = false }: CompletionSetting,
): Completion {
  const word = words.at(-1) ?? '';
  const { node, path, rest, permitted } = follow(root, `/${label}`, words.slice(0, -1).filter(Boolean), sender);
  const usable = (candidate: CommandNode) => !candidate.playerOnly || isPlayer(sender);
  if (!permitted || !usable(node)) return { now: [] };

  const children = rest.length === 0 ? node.children.filter((child) => permits(child, sender) && usable(child)) : [];
  const subcommands = children.map((child) => child.name).filter((name) => starts(name, word));
  const line = [...rest, word].join(' ');
  const { parameter, typed = word } = argumentAtEnd(node.parameters ?? [], line) ?? {};
  const strict = clientsCheck && !(parameter && parameter === node.parameters?.at(-1) && isFreeAtEnd(parameter));
  const answer = (offers: readonly string[]) => {
    const own = parameter?.suggest
      ? wordsFor(parameter, typed, offers, sender, strict)
      : offers.filter((offer) => starts(offer, word));
    return [...new Set([...subcommands, ...own])].sort();
  };
  const fail = (error: unknown) => {
    report(error, `completion of ${path}`);
    return answer([]);
  };

  try {
    const offers =
      parameter?.suggest?.(sender, valueSoFar(parameter, typed)) ??
      node.options.complete?.({ sender, label, args: [...rest, word] });
    if (!isLate(offers)) return { now: answer(Array.from(offers ?? [], String)) };
    const key = sender.getName();
    const before = `${node.path} ${line.slice(0, line.length - typed.length)}`;
    const arrive = (arrived: Iterable<string>) => {
      const all = Array.from(arrived, String);
      remember(key, before, all);
      return answer(all);
    };
    const later = Promise.resolve(offers).then(arrive).catch(fail);
    const last = recent.get(key);
    return { now: answer(last?.before === before ? last.offers : []), later };
  } catch (error) {
    return { now: fail(error) };
  }
}

function isLate(offers: Offers | undefined): offers is PromiseLike<Iterable<string>> {
  return typeof offers === 'object' && offers !== null && 'then' in offers;
}

function starts(text: string, prefix: string): boolean {
  return text.toLowerCase().startsWith(prefix.toLowerCase());
}

/** The argument that the line ends in, and what has been typed of it. */
function argumentAtEnd(parameters: readonly Parameter[], line: string) {
  let typed = line;
  for (const parameter of parameters) {
    const { length, open } = cut(parameter.span, typed);
    const goesOn = open !== undefined && typed.startsWith('"') && parameter.span !== 'name';
    const mayGoOn = (open !== undefined && parameter.suggest) || (parameter.spaced && parameter === parameters.at(-1));
    if (length === typed.length || goesOn || mayGoOn) return { parameter, typed };
    typed = typed.slice(length + 1);
  }
  return undefined;
}

function valueSoFar({ span }: Parameter, typed: string): string {
  const { text, length, open } = cut(span, typed);
  return open ?? (length === typed.length ? text : typed);
}

/** Tab replaces only the last word. So each offer is written as it must be typed, less the words that are there. */
function wordsFor(
  parameter: Parameter,
  typed: string,
  offers: readonly string[],
  sender: CommandSender,
  strict: boolean,
): string[] {
  const head = typed.slice(0, typed.lastIndexOf(' ') + 1);
  const soFar = valueSoFar(parameter, typed);
  const words: string[] = [];
  let checked = 0;
  for (const offer of offers) {
    if (!starts(offer, soFar)) continue;
    const forms = spellings(parameter.span, offer, strict);
    if (parameter.spaced && head) forms.push(...spellings('rest', offer, false));
    const fitting = forms.filter((form) => form.startsWith(head));
    // Someone who has opened a quote keeps it.
    const form = fitting.find((each) => /^["']/.test(typed) && each[0] === typed[0]) ?? fitting[0];
    if (form === undefined) continue;
    if (!parameter.soundOffers && ++checked > mostChecked) break;
    if (parameter.soundOffers || accepts(parameter, offer, sender)) words.push(form.slice(head.length));
  }
  return words;
}

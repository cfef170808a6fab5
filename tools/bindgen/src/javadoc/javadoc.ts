// What the sources say of a type or a member, as the lines of a JSDoc comment.
import type { ApiMember } from '../api/model.js';
import type { Link, Place } from '../declarations/docs.js';
import { valueIdentifier } from '../declarations/identifiers.js';
import type { Hierarchy } from '../java-types/hierarchy.js';
import { writtenParameterTypes } from '../java-types/written.js';
import type { Sources } from '../sources/sources.js';
import { type Comment, firstWord, parseComment, piecesOf } from './comment.js';
import { type Context, linkTo, toHtml } from './html.js';
import { markdownLines } from './markdown.js';
import { overriddenBy } from './overridden.js';

/** One comment that may contribute: the element's own, or that of a method that it overrides. */
interface Lender extends Comment {
  readonly parameterNames: readonly string[];
  readonly context: Omit<Context, 'inherited'>;
}

/** Takes one part out of a comment. */
type Part = (lender: Lender) => string | undefined;

const headings: Record<string, string> = {
  apiNote: 'API note',
  implSpec: 'Implementation requirements',
  implNote: 'Implementation note',
  sinceMinecraft: 'Since Minecraft',
};

const longestComment = 200_000;

export class Javadoc {
  private readonly written = new Map<object, string[]>();

  constructor(
    private readonly sources: Sources,
    private readonly hierarchy: Hierarchy,
    private readonly link: Link,
  ) {}

  /** Markdown, and then the tags. It is empty if the sources say nothing. */
  linesFor(place: Place): string[] {
    let lines = this.written.get(place.member ?? place.type);
    if (!lines) {
      try {
        lines = this.write(place);
      } catch (error) {
        // Tags that nest thousands deep cost only their own comment.
        if (!(error instanceof RangeError)) throw error;
        lines = [];
      }
      this.written.set(place.member ?? place.type, lines);
    }
    return lines;
  }

  private write(place: Place): string[] {
    const { type, member } = place;
    const own = this.lender(place);
    const above = member ? overriddenBy(type, member, this.hierarchy) : [];
    const lenders = [...own, ...above.flatMap((each) => this.lender(each))];
    const tagsOfOwn = own.flatMap((lender) => lender.tags.map((tag) => ({ ...tag, context: contextOf(lender) })));

    const notes = tagsOfOwn
      .filter(({ name }) => Object.hasOwn(headings, name))
      .map(({ name, text, context }) => `<p><b>${headings[name]}:</b> ${toHtml(text, context)}`);
    const related = tagsOfOwn
      .filter(({ name }) => name === 'see')
      .map(({ text, context }) => (/^\s*["<{]/.test(text) ? toHtml : linkTo)(text.trim(), context));
    const description = htmlOf(lenders, (lender) => lender.description);
    const thrown = lenders.find((lender) => lender.tags.some(({ name }) => isThrows(name)));
    // Only a method with nothing of its own to say is taken to throw what the one above does.
    const throwers = thrown && (thrown === own[0] || !own[0]?.description.trim()) ? [thrown] : [];

    return [
      ...[description, ...notes, related.length > 0 ? `See also: ${related.join(', ')}` : '']
        .map(markdownLines)
        .filter((lines) => lines.length > 0)
        .flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines)),
      ...tagsOfOwn.flatMap(({ name, text, context }) => {
        const [word, rest] = firstWord(text);
        return name === 'param' && /^<\w+>$/.test(word)
          ? tag(`typeParam ${word.slice(1, -1)}`, toHtml(rest, context))
          : [];
      }),
      ...(member?.descriptor.startsWith('(') ? parameterTags(member, lenders) : []),
      ...tag('return', htmlOf(lenders, returned)),
      ...throwers.flatMap((lender) => throwsTags(lenders.slice(lenders.indexOf(lender)))),
      ...tag('since', htmlOf(own, textOf('since'))),
      // What is deprecated is for the class file to say.
      ...((member ?? type).deprecated ? tag('deprecated', htmlOf(lenders, textOf('deprecated'))) : []),
    ];
  }

  private lender({ type, member }: Place): Lender[] {
    const source = this.sources.elementOf(type, member) ?? this.recordAccessor({ type, member });
    if (!source?.comment || source.comment.length > longestComment) return [];
    const { comment, parameterNames = [], imports, markdown = false } = source;
    const context = { hierarchy: this.hierarchy, link: this.link, type, member, imports, markdown };
    return [{ ...parseComment(comment), parameterNames, context }];
  }

  /** A record's accessors are not in its source, and its own comment describes them as parameters. */
  private recordAccessor({ type, member }: Place): ReturnType<Sources['elementOf']> {
    const record =
      type.superclass === 'java.lang.Record' && member?.descriptor.startsWith('()') && this.sources.elementOf(type);
    if (!record || !member) return undefined;
    return { ...record, comment: named(parseComment(record.comment ?? ''), (name) => name === 'param', member.name) };
  }
}

/** The part from the first comment that has it, in which `inheritDoc` stands for that of the comments after it. */
function htmlOf(lenders: readonly Lender[], part: Part): string {
  for (const [at, lender] of lenders.entries()) {
    const text = part(lender);
    if (text?.trim())
      return toHtml(
        text,
        contextOf(lender, () => htmlOf(lenders.slice(at + 1), part)),
      );
  }
  return '';
}

function contextOf({ context }: Lender, inherited = () => ''): Context {
  return { ...context, inherited };
}

/** An override may name its parameters otherwise, so they go by their places. */
function parameterTags(method: ApiMember, lenders: readonly Lender[]): string[] {
  return writtenParameterTypes(method).flatMap((_, at, { length }) => {
    // From the end, since the source does not show the outer instance that an inner class's constructor takes.
    const part: Part = (lender) => named(lender, (name) => name === 'param', lender.parameterNames.at(at - length));
    return tag(`param ${valueIdentifier(method.parameterNames?.[at] ?? `arg${at}`)}`, htmlOf(lenders, part));
  });
}

function throwsTags([lender, ...above]: readonly Lender[]): string[] {
  return (lender?.tags ?? []).flatMap(({ name, text }) => {
    if (!lender || !isThrows(name)) return [];
    const [exception, rest] = firstWord(text);
    const context = contextOf(lender, () => htmlOf(above, (each) => named(each, isThrows, exception)));
    return tag('throws', `${linkTo(exception, context)} ${toHtml(rest, context)}`);
  });
}

const isThrows = (name: string) => name === 'throws' || name === 'exception';

const textOf =
  (tagName: string): Part =>
  (lender) =>
    lender.tags.find(({ name }) => name === tagName)?.text;

const returned: Part = (lender) =>
  textOf('return')(lender) ??
  piecesOf(lender.description).flatMap((piece) =>
    typeof piece !== 'string' && piece.name === 'return' ? piece.text : [],
  )[0];

/** The text of the tag that is about one parameter or exception. */
function named({ tags }: Comment, isKind: (name: string) => boolean, subject: string | undefined): string | undefined {
  const words = tags.filter(({ name }) => isKind(name)).map(({ text }) => firstWord(text));
  return words.find(([word]) => word === subject)?.[1];
}

function tag(head: string, html: string): string[] {
  const [first, ...rest] = markdownLines(html);
  if (first === undefined) return [];
  if (/^(```|\||- |\d+\. )/.test(first)) return [`@${head}`, first, ...rest];
  // TypeScript would take a brace here for the start of a type.
  return [`@${head} ${first.replace(/^\{/, '\\{')}`, ...rest];
}

// How TypeDoc's pages are laid out: each member as its signature and its comment, in the order of the source.
import {
  type DeclarationReflection,
  IntersectionType,
  type Reflection,
  ReflectionKind,
  ReflectionType,
  type SignatureReflection,
  type SomeType,
  UnionType,
} from 'typedoc';
import type { MarkdownThemeContext } from 'typedoc-plugin-markdown';
import type { EntryPoint } from './entry-points.js';

export interface Facts {
  entryOf(module: Reflection): EntryPoint;
  /** The entry points that export it. A type that signatures only mention has none. */
  exportedFrom(reflection: Reflection): string[];
}

const SECTIONS = [
  ['Functions', ReflectionKind.Function],
  ['Values', ReflectionKind.Variable | ReflectionKind.Enum],
  ['Classes', ReflectionKind.Class],
  ['Types', ReflectionKind.Interface | ReflectionKind.TypeAlias],
] as const;

const code = (text: string) => `\`${text}\``;
const join = (parts: (string | false | undefined)[]) => parts.filter(Boolean).join('\n\n');

function membersOfType(type: SomeType | undefined): DeclarationReflection[] {
  if (type instanceof ReflectionType) return type.declaration.children ?? [];
  return type instanceof IntersectionType ? type.types.flatMap(membersOfType) : [];
}

function membersOf(model: DeclarationReflection): DeclarationReflection[] {
  const namespace = model.parent?.isDeclaration()
    ? model.parent.getChildrenByKind(ReflectionKind.Namespace).find(({ name }) => name === model.name)
    : undefined;
  return [...(model.children ?? membersOfType(model.type)), ...(namespace?.children ?? [])].filter(isForUsers);
}

/** Nobody writes bbmc's own symbols or a name that starts with a space, and a constructor with no comment is bbmc's to call. */
function isForUsers(member: DeclarationReflection): boolean {
  if (member.name.startsWith('[')) return /^\[(iterator|asyncIterator|dispose|asyncDispose)]$/.test(member.name);
  if (member.kindOf(ReflectionKind.Constructor)) return member.signatures?.some(({ comment }) => comment) ?? false;
  return !member.name.startsWith(' ');
}

export class Layout {
  constructor(
    private readonly context: MarkdownThemeContext,
    private readonly facts: Facts,
  ) {}

  page(model: DeclarationReflection): string {
    if (model.kindOf(ReflectionKind.Module)) return this.index(model);
    const [specifier, ...others] = this.facts.exportedFrom(model);
    const keyword = model.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias) ? 'import type' : 'import';
    return join([
      `# ${this.escaped(model.name)}`,
      specifier
        ? `\`\`\`ts\n${keyword} { ${model.name} } from '${specifier}';${others.map((other) => ` // or '${other}'`).join('')}\n\`\`\``
        : '_Other declarations name this. It cannot be imported._',
      this.declaration(model),
      ...membersOf(model).flatMap((member) => [`## ${this.escaped(member.name)}`, this.declaration(member)]),
    ]);
  }

  private index(module: DeclarationReflection): string {
    const { specifier, description } = this.facts.entryOf(module);
    const all = (module.children ?? []).toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
    const targetOf = (each: DeclarationReflection) => (each.isReference() ? each.getTargetReflectionDeep() : each);
    const link = (each: DeclarationReflection) => `[${code(each.name)}](${this.context.urlTo(targetOf(each))})`;
    const exported = all.filter((each) => this.facts.exportedFrom(targetOf(each)).includes(specifier));
    return join([
      `# ${specifier}`,
      description && `${description}.`,
      ...SECTIONS.map(([title, kinds]) => {
        const rows = exported
          .filter((each) => targetOf(each).kindOf(kinds))
          .map((each) => `| ${link(each)} | ${this.summary(targetOf(each))} |`);
        return rows.length > 0 && [`## ${title}\n`, '| name | what it is |', '| - | - |', ...rows].join('\n');
      }),
    ]);
  }

  private summary(model: Reflection): string {
    const comment = model.comment ?? (model.isDeclaration() ? model.signatures?.[0]?.comment : undefined);
    const text = this.context.helpers.getCommentParts([...(comment?.getShortSummary(true) ?? [])]).replace(/\s+/g, ' ');
    return (/^(?:[^`]|`[^`]*`)*?\.(?= |$)/.exec(text)?.[0] ?? text).replaceAll('|', '\\|');
  }

  private declaration(model: DeclarationReflection): string {
    const { partials } = this.context;
    const { signatures = [], getSignature, setSignature, indexSignatures = [] } = model;
    const titled = model.kindOf(ReflectionKind.ClassOrInterface) || (model.type && !getSignature && !setSignature);
    return join([
      titled && this.signature(this.title(model)),
      titled && this.comment(model),
      ...[...signatures, getSignature, setSignature].map((each) => each && this.call(each)),
      ...indexSignatures.map((each) => this.signature(partials.indexSignature(each, { headingLevel: 3 }))),
      !titled && this.comment(model),
      this.nested(model),
    ]);
  }

  private title(model: DeclarationReflection): string {
    const { partials, helpers } = this.context;
    const parameters = helpers.getTypeParameters(model.typeParameters);
    const name = `**${this.escaped(model.name)}**${parameters ? `\\<${parameters}\\>` : ''}`;
    const parts = model.type instanceof IntersectionType ? model.type.types : [model.type];
    const hasOwnSections =
      model.parent?.kindOf(ReflectionKind.Module) && parts.every((part) => part instanceof ReflectionType);
    if (hasOwnSections && membersOf(model).length > 0) return `const ${name}`;
    if (model.kindOf(ReflectionKind.TypeAlias) && model.type) return `type ${name} = ${partials.someType(model.type)}`;
    if (!model.kindOf(ReflectionKind.ClassOrInterface)) return partials.declarationTitle(model);
    const clause = (word: string, types: SomeType[] = []) =>
      types.length > 0 ? ` ${word} ${types.map((type) => partials.someType(type)).join(', ')}` : '';
    const keyword = model.kindOf(ReflectionKind.Class) ? 'class' : 'interface';
    return `${keyword} ${name}${clause('extends', model.extendedTypes)}${clause('implements', model.implementedTypes)}`;
  }

  private call(model: SignatureReflection): string {
    const accessor = { [ReflectionKind.GetSignature]: 'get', [ReflectionKind.SetSignature]: 'set' }[
      model.kind as number
    ];
    const described = (model.parameters ?? []).filter(({ comment }) => comment);
    return join([
      this.signature(this.context.partials.signatureTitle(model, accessor ? { accessor } : {})),
      this.comment(model),
      this.list(described),
    ]);
  }

  /** The comments inside a type that is written out in a signature. */
  private nested(model: DeclarationReflection): string {
    const { type } = model;
    if (model.parent?.kindOf(ReflectionKind.Module) && !(type instanceof UnionType)) return '';
    const members = (type instanceof UnionType ? type.types : [type]).flatMap(membersOfType);
    const calls = type instanceof ReflectionType && !model.comment ? (type.declaration.signatures ?? []) : [];
    return join([...calls.map((each) => this.comment(each)), this.list(members.filter(({ comment }) => comment))]);
  }

  private list(described: Reflection[]): string {
    return described
      .map((each) => `- ${code(each.name)}: ${this.comment(each).trim().replaceAll('\n', '\n  ')}`)
      .join('\n');
  }

  private comment({ comment }: Reflection): string {
    return comment ? this.context.partials.comment(comment, { showReturns: true }) : '';
  }

  private signature(markdown: string): string {
    const text = markdown
      .replace(/^> |`optional` /g, '')
      .replace(/^\*\*([gs]et)\*\* (`static` )?/, '$2$1 ')
      .replace(/^((?:`static` )?\*\*\\?\[)/, '$1Symbol.')
      .replace(/\s*\n\s*/g, ' ');
    return `<div class="signature">\n\n${text}\n\n</div>`;
  }

  private escaped(name: string): string {
    return name.replace(/^\[/, '[Symbol.').replace(/[_[\]<>*]/g, '\\$&');
  }
}

// A Java class is a TypeScript class, merged with an interface for what it implements and a namespace for what it nests.
// A Java interface is the same with an abstract class, so that it can be extended and used with `instanceof`.
import { type ApiType, has } from '../api/model.js';
import { functionShape } from '../java-types/functional.js';
import type { Hierarchy } from '../java-types/hierarchy.js';
import { BIG_INTEGER, valueClasses } from '../java-types/values.js';
import { classType } from '../signatures/model.js';
import { type DocOptions, docComment } from './docs.js';
import type { Member, Members, Slot, Slots } from './members.js';
import { protocolText } from './protocols.js';
import { signaturesOf } from './signature-text.js';
import { grouped, type Names, TypeText, union } from './type-text.js';

export interface ClassContext {
  hierarchy: Hierarchy;
  members: Members;
  docs: DocOptions;
  names: Names;
  /** The name that a type is declared under, within its file or its namespace. */
  nameOf(type: ApiType): string;
  nestedIn(type: ApiType): ApiType[];
  /** Declares a constant at the top of the file, and gives its name. */
  constant(type: string): string;
}

const THROWABLE = 'java.lang.Throwable';

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

export function classText(context: ClassContext, type: ApiType): string[] {
  return new ClassWriter(context, type).lines();
}

class ClassWriter {
  private readonly name: string;
  private readonly staticText: TypeText;
  private readonly text: TypeText;
  private readonly variables: string;

  constructor(
    private readonly context: ClassContext,
    private readonly type: ApiType,
  ) {
    const { typeParameters } = context.hierarchy.header(type.name);
    this.name = context.nameOf(type);
    this.staticText = new TypeText(context.hierarchy, context.names);
    this.text = this.staticText.declaring('class', typeParameters);
    this.variables = this.text.classParameters(typeParameters);
  }

  lines(): string[] {
    const { context, type, name, variables } = this;
    const comment = docComment(context.docs, type);
    const value = valueClasses.get(type.name);
    if (value) return [...comment, ...this.valueClass(value)];

    const statics = new Map(context.members.static(type));
    const nested = context.nestedIn(type);
    for (const inner of nested) statics.delete(context.nameOf(inner));
    const detached = this.hidesStatics(statics, nested);
    const body = [
      ...this.constructors(),
      ...this.asFunction(),
      ...(type.name === THROWABLE || (detached && context.hierarchy.isSubtype(type.name, THROWABLE))
        ? this.asCaught()
        : []),
      ...this.slots(statics, 'static ', this.staticText, detached),
      ...this.slots(context.members.instance(type), '', this.text, false),
      ...this.asThen(),
    ];
    const interfaces = context.members
      .parentsOf(type)
      .slice(1)
      .map((parent) => this.text.reference(parent));
    const abstract = has(type, 'abstract') || has(type, 'interface') ? 'abstract ' : '';
    const declare = type.outer ? '' : 'export declare ';
    const inner = nested.flatMap((each) => classText(context, each));
    return [
      ...comment,
      `${declare}${abstract}class ${name}${variables} extends ${this.base(detached)} {`,
      ...indent(body),
      '}',
      ...(interfaces.length > 0 ? [`${declare}interface ${name}${variables} extends ${interfaces.join(', ')} {}`] : []),
      ...(inner.length > 0 ? [`${declare}namespace ${name} {`, ...indent(inner), '}'] : []),
    ];
  }

  /** `String` and the boxes: their instances are plain values, which no class can describe. */
  private valueClass(value: string): string[] {
    const { context, type, name } = this;
    const constructors = signaturesOf(context.hierarchy, this.declaredConstructors(), this.text);
    return [
      `export declare const ${name}: ${context.names.ofHelper('ClassStatics')} & {`,
      ...indent([
        `readonly prototype: ${value};`,
        ...constructors.flatMap(({ method, head }) => [...this.comment(method), `new ${head}: ${value};`]),
        ...this.slots(context.members.static(type), '', this.staticText, true),
      ]),
      '};',
      `export type ${name} = ${value};`,
    ];
  }

  /** TypeScript wants a class's statics to fit those of its superclass. Java's merely hide them. */
  private hidesStatics(statics: Slots, nested: ApiType[]): boolean {
    const { hierarchy, members, nameOf, nestedIn } = this.context;
    const own = new Set([
      ...nested.map(nameOf),
      ...[...statics].flatMap(([key, slot]) => (this.owns(slot) ? [key] : [])),
    ]);
    const parentOf = (type: ApiType) => hierarchy.get(members.parentsOf(type)[0]?.name ?? '');
    for (let above = parentOf(this.type); above && own.size > 0; above = parentOf(above)) {
      if ([...members.static(above).keys(), ...nestedIn(above).map(nameOf)].some((key) => own.has(key))) return true;
    }
    return false;
  }

  private base(detached: boolean): string {
    const { context, type } = this;
    const [superclass] = context.members.parentsOf(type);
    if (superclass && !detached) return this.text.reference(superclass);
    const instance = superclass ? this.text.reference(superclass) : context.names.ofHelper('JavaObject');
    const constant = context.constant(
      `${context.names.ofHelper('ClassStatics')} & (abstract new ${this.variables}() => ${instance})`,
    );
    const args = [...context.hierarchy.bindingsOf(context.hierarchy.self(type.name)).values()];
    return args.length > 0 ? `${constant}<${args.map((variable) => this.text.output(variable)).join(', ')}>` : constant;
  }

  private declaredConstructors(): Member[] {
    const { context, type } = this;
    return type.methods
      .filter((method) => method.name === '<init>')
      .map((declared) => ({ owner: type, declared, signature: context.hierarchy.signatureOf(type, declared) }));
  }

  private constructors(): string[] {
    if (has(this.type, 'interface')) return [];
    const constructors = this.declaredConstructors();
    if (constructors.length === 0) return ['protected constructor();'];
    // A subclass with no constructor inherits these, and could not be made if they were protected.
    const modifier = has(this.type, 'abstract') ? '' : visibilityOf(constructors);
    const declared = signaturesOf(this.context.hierarchy, constructors, this.text).flatMap(({ method, head }) => [
      ...this.comment(method),
      `${modifier}constructor${head};`,
    ]);
    return this.type.name === BIG_INTEGER ? [...declared, 'constructor(value: bigint);'] : declared;
  }

  /** For `implement`, which finds here what a function that stands for the interface is given. */
  private asFunction(): string[] {
    const shape = functionShape(this.context.hierarchy, classType(this.type.name));
    if (!shape) return [];
    const { list, returned } = this.staticText.functionParts(shape);
    return [`static ' function'(${list}): ${returned};`];
  }

  /** Java's `then` has that name besides `then$`, and the bridge answers `await` with the object itself. */
  private asThen(): string[] {
    const { hierarchy, members, names } = this.context;
    const slot = members.instance(this.type).get('then$');
    const methods = slot?.methods.filter(({ declared }) => declared.name === 'then' && has(declared, 'public')) ?? [];
    if (!slot || !this.owns(slot) || methods.length === 0) return [];
    if (hierarchy.isSubtype(this.type.name, 'java.util.concurrent.CompletionStage')) return [];
    const self = names.ofHelper('NotAwaited');
    const onError = 'onError: (error: unknown) => unknown';
    return [
      ...signaturesOf(hierarchy, methods, this.text.withoutInference(), self).flatMap(
        ({ method, head, result, notes }) => [...this.comment(method, notes), `then${head}: ${result};`],
      ),
      `then(onValue: (value: ${names.ofHelper('Settled')}<this>) => unknown, ${onError}): unknown;`,
      `then(this: ${self}, onValue: (value: ${names.ofHelper('SettledLoosely')}) => unknown, ${onError}): unknown;`,
    ];
  }

  /** `instanceof` is also true of a caught `JavaException`, which has the Java object inside and not its methods. */
  private asCaught(): string[] {
    const { names } = this.context;
    const head = `static [${names.ofGlobal('Symbol')}.hasInstance]<T$>(this: ${names.ofHelper('ImportedClass')}<T$>, value:`;
    const wrapper = names.ofHelper('JavaObject');
    return [
      `${head} ${wrapper} | null | undefined): value is ${wrapper} & T$;`,
      `${head} unknown): value is ${names.ofHelper('Thrown')}<T$>;`,
    ];
  }

  private slots(slots: Slots, side: string, text: TypeText, inheritedToo: boolean): string[] {
    return [...slots].flatMap(([written, slot]) => {
      if (!inheritedToo && !this.owns(slot)) return [];
      const key = written.replace(/^\[Symbol/, () => `[${text.names.ofGlobal('Symbol')}`);
      const visibility = slot.protocols.length > 0 ? '' : visibilityOf([...slot.methods, ...slot.fields]);
      const prefix = `${visibility}${side}${slot.abstract ? 'abstract ' : ''}`;
      const signatures = signaturesOf(this.context.hierarchy, slot.methods, text.withoutInference());
      const [field] = slot.fields;
      if (!field) {
        const protocols = new Set(slot.protocols.map(({ protocol, args }) => protocolText(protocol, args, text)));
        return [
          ...signatures.flatMap(({ method, head, result, notes }) => [
            ...this.comment(method, notes),
            `${prefix}${key}${head}: ${result};`,
          ]),
          ...[...protocols].map((signature) => `${prefix}${key}${signature};`),
        ];
      }
      // A field that hides another, or a method that hides a field, must still fit what the superclass declares.
      const parts = slot.fields.map(({ signature }) => text.output(signature.result));
      if (signatures.length > 0)
        parts.push([`{ ${signatures.map(({ head, result }) => `${head}: ${result}`).join('; ')} }`]);
      const types = parts.length === 1 ? parts.map(union) : [...new Set(parts.map(grouped))];
      const readonly = has(field.declared, 'final') ? 'readonly ' : '';
      return [...this.comment(signatures[0]?.method ?? field), `${prefix}${readonly}${key}: ${types.join(' & ')};`];
    });
  }

  private owns(slot: Slot): boolean {
    return slot.declaredIn === this.type.name;
  }

  private comment({ owner, declared }: Member, notes?: string[]): string[] {
    return docComment(this.context.docs, owner, declared, notes);
  }
}

/** TypeScript gives all of a name's overloads one visibility. */
function visibilityOf(members: readonly Member[]): string {
  return members.some(({ declared }) => has(declared, 'public')) ? '' : 'protected ';
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Jdk } from '@bbmc/native';
import { type ApiMember, type ApiType, has } from '../api/model.js';
import { type Input, type ReadOptions, runReader } from '../classfiles/reader.js';
import { UnreadableInputError } from '../errors.js';
import { writtenParameterTypes } from '../java-types/written.js';

interface SourceElement {
  name: string;
  comment?: string | undefined;
  /** Whether the comment is one of `///` lines. */
  markdown?: boolean;
  parameterNames?: string[];
  /** Simple names, without type arguments. */
  parameterTypes?: string[];
  members?: SourceElement[];
}

/** With the imports of its file. */
type InFile = SourceElement & { imports: string[] };

/** The JDK's own sources, which some installations leave out. */
export function sourcesOfJdk({ home }: Jdk): string | undefined {
  const file = join(home, 'lib', 'src.zip');
  return existsSync(file) ? file : undefined;
}

/** What source files say that class files do not. */
export class Sources {
  /** A class may be there in several versions. */
  private readonly types = new Map<string, InFile[]>();

  constructor(inputs: readonly Input[], options?: ReadOptions) {
    this.read(inputs, options);
  }

  /**
   * Reads just the files of some types, from more inputs.
   * @returns why some of the inputs had to be passed over
   */
  addFor(types: readonly ApiType[], inputs: readonly string[], jdk: Jdk): UnreadableInputError[] {
    const files = types.filter(({ outer }) => !outer).map(({ name }) => `${name.replaceAll('.', '/')}.java`);
    try {
      if (files.length > 0) this.read(inputs, { jdk, files: files.filter((file) => !/[\r\n]/.test(file)) });
      return [];
    } catch (error) {
      if (!(error instanceof UnreadableInputError)) throw error;
      const others = inputs.filter((input) => input !== error.input);
      return [error, ...(others.length < inputs.length ? this.addFor(types, others, jdk) : [])];
    }
  }

  declares(type: ApiType, member?: ApiMember): boolean {
    return this.elementOf(type, member) !== undefined;
  }

  /** A type's declaration, or that of one of its members. The first with a comment wins. */
  elementOf(type: ApiType, member?: ApiMember): InFile | undefined {
    const found = (this.types.get(type.name) ?? []).flatMap((source) => {
      const element = member ? memberIn(source, type, member) : source;
      return element ? { ...element, imports: source.imports } : [];
    });
    return found.find(({ comment }) => comment) ?? found[0];
  }

  /** A type with the parameter names that its class file lacks, as those of abstract methods usually are. */
  withParameterNames(type: ApiType): ApiType {
    if (!this.declares(type)) return type;
    const methods = type.methods.map((method) => {
      const names = method.parameterNames ?? this.elementOf(type, method)?.parameterNames;
      return names?.length === writtenParameterTypes(method).length ? { ...method, parameterNames: names } : method;
    });
    return { ...type, methods };
  }

  private read(inputs: readonly Input[], options?: ReadOptions): void {
    if (inputs.length === 0) return;
    for (const file of runReader<{ types?: SourceElement[]; imports: string[] }>('SourceReader', inputs, options)) {
      for (const type of file.types ?? []) {
        this.types.set(type.name, [...(this.types.get(type.name) ?? []), { ...type, imports: file.imports }]);
      }
    }
  }
}

function memberIn(source: SourceElement, type: ApiType, member: ApiMember): SourceElement | undefined {
  const named = source.members?.filter(({ name }) => name === member.name) ?? [];
  if (!member.descriptor.startsWith('(')) return named.find(({ parameterTypes }) => !parameterTypes);
  const implicit = member.name === '<init>' && type.outer && !has(type, 'static') ? 1 : 0;
  const written = writtenParameterTypes(member)
    .slice(implicit)
    .map((name) => name.replace(/^.*\./, ''));
  return named.find(({ parameterTypes }) => parameterTypes?.join() === written.join());
}

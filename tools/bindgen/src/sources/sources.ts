import { type ApiMember, type ApiType, has } from '../api/model.js';
import { type Input, type ReadOptions, runReader } from '../classfiles/reader.js';
import { writtenParameterTypes } from '../java-types/written.js';

interface SourceElement {
  name: string;
  comment?: string;
  parameterNames?: string[];
  /** Simple names, without type arguments. */
  parameterTypes?: string[];
  members?: SourceElement[];
}

/** What source files say that class files do not. */
export class Sources {
  private readonly types = new Map<string, SourceElement>();

  constructor(inputs: readonly Input[], options?: ReadOptions) {
    const files = inputs.length > 0 ? runReader<{ types?: SourceElement[] }>('SourceReader', inputs, options) : [];
    for (const type of files.flatMap((file) => file.types ?? [])) this.types.set(type.name, type);
  }

  declares(type: ApiType, member?: ApiMember): boolean {
    return member ? this.find(type, member) !== undefined : this.types.has(type.name);
  }

  /** The Javadoc of a type, or of one of its members. */
  comment(type: ApiType, member?: ApiMember): string | undefined {
    return (member ? this.find(type, member) : this.types.get(type.name))?.comment;
  }

  /** A type with the parameter names that its class file lacks, as those of abstract methods usually are. */
  withParameterNames(type: ApiType): ApiType {
    const methods = type.methods.map((method) => {
      const names = method.parameterNames ?? this.find(type, method)?.parameterNames;
      return names?.length === writtenParameterTypes(method).length ? { ...method, parameterNames: names } : method;
    });
    return { ...type, methods };
  }

  private find(type: ApiType, member: ApiMember): SourceElement | undefined {
    const named = this.types.get(type.name)?.members?.filter(({ name }) => name === member.name) ?? [];
    if (!member.descriptor.startsWith('(')) return named.find(({ parameterTypes }) => !parameterTypes);
    const implicit = member.name === '<init>' && type.outer && !has(type, 'static') ? 1 : 0;
    const written = writtenParameterTypes(member)
      .slice(implicit)
      .map((name) => name.replace(/^.*\./, ''));
    return named.find(({ parameterTypes }) => parameterTypes?.join() === written.join());
  }
}

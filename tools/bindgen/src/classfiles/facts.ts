// What the Java reader prints. Class names have slashes, except those of annotations.

export interface Annotation {
  type: string;
  values: Record<string, string>;
  /** The parameter that it is on, counting only those written in the source. */
  parameter?: number;
  /** The supertype that it is on: 0 is the superclass. */
  supertype?: number;
  /** The way to the annotated part of a type (JVMS 4.7.20.2), in ASM's notation. */
  path?: string;
}

export interface ElementFacts {
  name: string;
  access: number;
  signature?: string;
  annotations?: Annotation[];
  typeAnnotations?: Annotation[];
}

export interface MemberFacts extends ElementFacts {
  descriptor: string;
  value?: string;
  throws?: string[];
  parameters?: { name?: string }[];
  locals?: { name: string; slot: number }[];
  parameterAnnotations?: Annotation[];
}

export interface ClassFacts extends ElementFacts {
  /** Which of the inputs it came from. */
  input: number;
  /** Its module, if it is from the JDK. */
  module?: string;
  /** False in a package that its module keeps to itself. */
  exported: boolean;
  superclass?: string;
  interfaces: string[];
  innerAccess?: number;
  outer?: string;
  local?: boolean;
  sealed?: boolean;
  fields?: MemberFacts[];
  methods?: MemberFacts[];
}

export function simpleName(annotation: Annotation): string {
  return annotation.type.replace(/^.*[.$]/, '');
}

export function dotted(name: string): string {
  return name.replaceAll('/', '.');
}

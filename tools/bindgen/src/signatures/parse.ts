// The grammar of descriptors and generic signatures (JVMS 4.3 and 4.7.9.1), with a nullness mark before any type.
import type {
  ClassSignature,
  ClassType,
  JavaType,
  MethodSignature,
  PrimitiveCode,
  TypeArgument,
  TypeParameter,
} from './model.js';

class Cursor {
  private at = 0;

  constructor(private readonly text: string) {}

  get done(): boolean {
    return this.at >= this.text.length;
  }

  take(expected: string): boolean {
    if (this.text[this.at] !== expected) return false;
    this.at++;
    return true;
  }

  expect(expected: string): void {
    if (!this.take(expected)) this.fail();
  }

  until(stops: string): string {
    const start = this.at;
    while (!stops.includes(this.text[this.at] ?? this.fail())) this.at++;
    return this.at > start ? this.text.slice(start, this.at) : this.fail();
  }

  type(): JavaType {
    const code = this.text[this.at++] ?? this.fail();
    if (code === '?' || code === '!') {
      const type = this.type();
      return type.kind === 'primitive' ? type : { ...type, nullness: code };
    }
    if (code === '[') return { kind: 'array', element: this.type() };
    if (code === 'L') return this.classType();
    if (code !== 'T')
      return 'ZBCSIJFDV'.includes(code) ? { kind: 'primitive', code: code as PrimitiveCode } : this.fail();
    const name = this.until(';');
    this.expect(';');
    return { kind: 'variable', name };
  }

  private classType(enclosing?: ClassType): ClassType {
    const written = this.until('<.;').replaceAll('/', '.');
    const type: ClassType = { kind: 'class', name: enclosing ? `${enclosing.name}$${written}` : written, args: [] };
    if (enclosing) type.outer = enclosing;
    if (this.take('<')) while (!this.take('>')) type.args.push(this.argument());
    if (this.take('.')) return this.classType(type);
    this.expect(';');
    return type;
  }

  private argument(): TypeArgument {
    if (this.take('*')) return { kind: 'wildcard', variance: '*' };
    if (this.take('+')) return { kind: 'wildcard', variance: '+', bound: this.type() };
    if (this.take('-')) return { kind: 'wildcard', variance: '-', bound: this.type() };
    return this.type();
  }

  typeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.take('<')) return parameters;
    while (!this.take('>')) {
      const parameter: TypeParameter = { name: this.until(':'), bounds: [] };
      while (this.take(':')) if (this.text[this.at] !== ':') parameter.bounds.push(this.type());
      parameters.push(parameter);
    }
    return parameters;
  }

  fail(): never {
    throw new SyntaxError(`${JSON.stringify(this.text)} is not a Java signature`);
  }
}

export function parseType(text: string): JavaType {
  return new Cursor(text).type();
}

export function parseMethodSignature(text: string): MethodSignature {
  const cursor = new Cursor(text);
  const typeParameters = cursor.typeParameters();
  const parameters: JavaType[] = [];
  cursor.expect('(');
  while (!cursor.take(')')) parameters.push(cursor.type());
  return { typeParameters, parameters, result: cursor.type() };
}

export function parseClassSignature(text: string): ClassSignature {
  const cursor = new Cursor(text);
  const typeParameters = cursor.typeParameters();
  const supertypes: ClassType[] = [];
  while (!cursor.done) {
    const type = cursor.type();
    supertypes.push(type.kind === 'class' ? type : cursor.fail());
  }
  return { typeParameters, supertypes };
}

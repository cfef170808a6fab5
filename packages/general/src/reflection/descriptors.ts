// Descriptors as in the JVM specification, 4.3.
import { InvalidDescriptorError } from '../errors/errors.js';

const FIELD = String.raw`\[{0,255}(?:[ZBCSIJFD]|L[^.;[/]+(?:/[^.;[/]+)*;)`;
const fieldPattern = new RegExp(`^${FIELD}$`);
const methodPattern = new RegExp(String.raw`^\(((?:${FIELD})*)\)(V|${FIELD})$`);

export interface MethodDescriptor {
  readonly parameters: readonly string[];
  readonly returns: string;
}

export function parseMethodDescriptor(descriptor: string): MethodDescriptor {
  const [, parameters = '', returns] = methodPattern.exec(descriptor) ?? [];
  if (returns === undefined) throw invalid(descriptor, 'method', '(ILjava/lang/String;)V');
  return { parameters: parameters.match(new RegExp(FIELD, 'g')) ?? [], returns };
}

export function checkFieldDescriptor(descriptor: string): void {
  if (!fieldPattern.test(descriptor)) throw invalid(descriptor, 'field', 'I or Ljava/lang/String;');
}

function invalid(descriptor: string, kind: string, example: string): Error {
  const hint = `${descriptor}`.includes('.') ? ' Packages are separated by slashes.' : '';
  return new InvalidDescriptorError(
    descriptor,
    `"${descriptor}" is not a ${kind} descriptor, such as ${example}.${hint}`,
  );
}

import type { Hierarchy } from '../java-types/hierarchy.js';
import { actual } from '../java-types/variables.js';
import type { JavaType } from '../signatures/model.js';
import { claim, valueIdentifier } from './identifiers.js';
import type { Member } from './members.js';
import { type Overload, orderOverloads } from './overloads.js';
import { grouped, type TypeText, union } from './type-text.js';

export interface SignatureText {
  method: Member;
  /** The type parameters and the parameters. */
  head: string;
  result: string;
  notes: string[];
}

/** The TypeScript signatures for the overloads of one name, in the order in which they are to be tried. `self` is the type of `this`. */
export function signaturesOf(
  hierarchy: Hierarchy,
  methods: readonly Member[],
  outer: TypeText,
  self?: string,
): SignatureText[] {
  const signatures = orderOverloads(hierarchy, methods).flatMap((overload) => {
    const { method } = overload;
    const isConstructor = method.declared.name === '<init>';
    // A constructor cannot have type parameters in TypeScript, so its own stand for their bounds.
    const text = isConstructor ? outer : outer.declaring('method', method.signature.typeParameters);
    const results = text.output(method.signature.result);
    const signature = (form: Overload, result: string[], notes: string[] = []): SignatureText => {
      return { method, head: headOf(form, text, isConstructor, self), result: union(result), notes };
    };

    const leading: SignatureText[] = [];
    const record = isConstructor ? overload.parameters.findIndex(isMapWithOpenKey) : -1;
    if (record >= 0)
      leading.push(
        signature({ ...overload, adjustments: overload.adjustments.with(record, { onlyRecord: true }) }, results),
      );
    const promised = withContract(overload);
    if (promised && results.includes('null'))
      leading.push(
        signature(
          promised,
          results.filter((type) => type !== 'null'),
        ),
      );
    const others = overload.forFractions.flatMap((other) => text.output(other.signature.result));
    if (others.some((type) => !results.includes(type))) {
      const note = 'An integer and a fraction run different overloads. `jint`, `jdouble` and their kin choose one.';
      leading.push(signature({ ...overload, plainNumbers: true }, [...results, ...others], [note]));
    }
    return [...leading, signature(overload, results)];
  });
  const seen = new Set<string>();
  return signatures.filter(({ head, result }) => !seen.has(head + result) && seen.add(head + result));
}

function headOf(overload: Overload, text: TypeText, isConstructor: boolean, self?: string): string {
  const { signature, declared } = overload.method;
  const taken = new Set<string>();
  const parameters = overload.parameters.map((type, at) => {
    const name = claim(valueIdentifier(declared.parameterNames?.[at] ?? `arg${at}`), taken);
    const adjustment = { ...overload.adjustments[at], ...(isConstructor && { longerThan: undefined }) };
    const array = signature.parameters[at];
    if (overload.plainNumbers && type.kind === 'primitive' && 'IJFD'.includes(type.code)) {
      return overload.spread && array?.kind === 'array' ? `...${name}: number[]` : `${name}: number`;
    }
    if (array?.kind !== 'array' || array === type || !overload.spread || at < signature.parameters.length - 1) {
      return `${name}: ${union(text.input(type, adjustment))}`;
    }
    return `...${name}: ${grouped(text.element(array, adjustment))}[]`;
  });
  const variables = [
    ...signature.typeParameters.map((parameter) => text.methodParameter(parameter)),
    ...overload.adjustments.flatMap(({ longerThan }) => (longerThan ? [`${longerThan.variable} = unknown`] : [])),
  ];
  return `${variables.length > 0 && !isConstructor ? `<${variables.join(', ')}>` : ''}(${[...(self ? [`this: ${self}`] : []), ...parameters].join(', ')})`;
}

function isMapWithOpenKey(type: JavaType): boolean {
  const [key] = type.kind === 'class' && type.name === 'java.util.Map' ? type.args : [];
  const bound = key?.kind === 'wildcard' ? key.variance === '+' && key.bound : key;
  return Boolean(bound && actual(bound).kind === 'variable');
}

/** The form of a call that a contract such as `_,!null->!null` promises a result for. */
function withContract(overload: Overload): Overload | undefined {
  const clauses = overload.method.declared.contract?.split(';') ?? [];
  const conditions = clauses.find((clause) => /^((_|!null),?)+->!null$/.test(clause))?.split(/,|->/);
  if (!conditions || overload.spread) return undefined;
  const parameters = overload.parameters.map((type, at): JavaType => {
    return conditions[at] === '!null' && type.kind !== 'primitive' ? { ...type, nullness: '!' } : type;
  });
  return { ...overload, parameters };
}

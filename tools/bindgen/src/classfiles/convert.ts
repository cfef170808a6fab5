import { Access, type ApiMember, type ApiType, has, memberKey, plainSignature } from '../api/model.js';
import { byText } from '../api/order.js';
import { parseClassSignature, parseMethodSignature, parseType } from '../signatures/parse.js';
import { printClassSignature, printMethodSignature, printType } from '../signatures/print.js';
import { type Annotation, type ClassFacts, dotted, type ElementFacts, type MemberFacts, simpleName } from './facts.js';
import { type Defaults, defaultsWithin, markNullness } from './nullness.js';

const ASM_DEPRECATED = 0x20000;
/** `super` and `synchronized`, `native`, `strict`, and ASM's own flags say nothing about an API. */
const API_FLAGS = 0xffff & ~(0x20 | 0x100 | 0x800);

export function toApiType(facts: ClassFacts, defaults: Defaults): ApiType {
  const superclass = facts.superclass && dotted(facts.superclass);
  const interfaces = facts.interfaces.map(dotted);
  const plain = plainSignature(superclass ? [superclass, ...interfaces] : interfaces);
  const signature = genericOrPlain(parseClassSignature, facts.signature, plain);
  signature.supertypes.forEach((supertype, at) => {
    markNullness(
      supertype,
      [],
      (facts.typeAnnotations ?? []).filter((annotation) => annotation.supertype === at),
    );
  });
  const access = (facts.innerAccess ?? facts.access) & API_FLAGS;
  const inner = facts.outer !== undefined && !has({ access }, 'static');
  return {
    name: dotted(facts.name),
    access: facts.exported ? access : access & ~(Access.public | Access.protected),
    signature: printClassSignature(signature),
    superclass,
    interfaces,
    outer: facts.outer && dotted(facts.outer),
    sealed: facts.sealed,
    retention: find(facts, 'Retention')?.values.value,
    ...statusOf(facts),
    fields: (facts.fields ?? []).filter(isApi).map((field) => toField(field, defaults)),
    methods: (facts.methods ?? [])
      .filter((method) => isApi(method) || has(method, 'bridge'))
      .map((method) => toMethod(method, defaultsWithin(defaults, method.annotations), inner))
      .sort(byText(memberKey)),
  };
}

/** False for what the compiler made up, and for the JDK's previews, which need a flag and may change. */
export function isApi(facts: ElementFacts): boolean {
  if (has(facts, 'synthetic') || facts.name === '<clinit>') return false;
  return !facts.annotations?.some(({ type }) => /^jdk\.internal\.(javac\.)?PreviewFeature/.test(type));
}

function toField(facts: MemberFacts, defaults: Defaults): ApiMember {
  const type = genericOrPlain(parseType, facts.signature, facts.descriptor);
  markNullness(type, facts.annotations ?? [], facts.typeAnnotations ?? [], defaults.result);
  return toMember(facts, printType(type));
}

function toMethod(facts: MemberFacts, defaults: Defaults, ofInnerClass: boolean): ApiMember {
  const erased = parseMethodSignature(facts.descriptor).parameters;
  const signature = genericOrPlain(parseMethodSignature, facts.signature, facts.descriptor);
  // An inner class's constructor takes the enclosing object first, which signatures and annotations do not count.
  const implicit = ofInnerClass && facts.name === '<init>' ? 1 : 0;
  signature.parameters.unshift(...erased.slice(0, Math.max(0, erased.length - signature.parameters.length)));
  const on = (annotations: Annotation[] = [], parameter?: number) =>
    annotations.filter((annotation) => annotation.parameter === parameter);
  signature.parameters.forEach((type, at) => {
    const written = at - implicit;
    const fallback = written < 0 ? '!' : defaults.parameter;
    markNullness(type, on(facts.parameterAnnotations, written), on(facts.typeAnnotations, written), fallback);
  });
  markNullness(signature.result, on(facts.annotations), on(facts.typeAnnotations), defaults.result);

  let slot = has(facts, 'static') ? 0 : 1;
  const names = erased.map((type, at) => {
    const local = facts.locals?.find((candidate) => candidate.slot === slot);
    slot += type.kind === 'primitive' && 'JD'.includes(type.code) ? 2 : 1;
    return facts.parameters?.[at]?.name ?? local?.name ?? '';
  });
  const contract = find(facts, 'Contract')?.values.value;
  return {
    ...toMember(facts, printMethodSignature(signature)),
    parameterNames: names.length > 0 && names.every(Boolean) && !has(facts, 'bridge') ? names : undefined,
    throws: facts.throws?.map(dotted),
    contract: contract && /-> *!null/.test(contract) ? contract.replaceAll(' ', '') : undefined,
  };
}

function toMember(facts: MemberFacts, signature: string): ApiMember {
  const { name, descriptor, value } = facts;
  return { name, access: facts.access & API_FLAGS, descriptor, signature, value, ...statusOf(facts) };
}

function statusOf(facts: ElementFacts): Pick<ApiMember, 'deprecated' | 'forRemoval' | 'experimental'> {
  const deprecation = find(facts, 'Deprecated');
  return {
    deprecated: Boolean(deprecation || facts.access & ASM_DEPRECATED) || undefined,
    forRemoval: deprecation?.values.forRemoval === 'true' || undefined,
    experimental: Boolean(find(facts, 'Experimental') ?? find(facts, 'Beta')) || undefined,
  };
}

function find(facts: ElementFacts, name: string): Annotation | undefined {
  return facts.annotations?.find((annotation) => simpleName(annotation) === name);
}

/** The JVM does not check generic signatures, and obfuscators leave broken ones in classes that work. */
function genericOrPlain<T>(parse: (text: string) => T, generic: string | undefined, plain: string): T {
  try {
    return parse(generic ?? plain);
  } catch {
    return parse(plain);
  }
}

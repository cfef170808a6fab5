import { BbmcError } from '@bbmc/native';

/** No class of that name could be loaded. */
export class ClassNotFoundError extends BbmcError {
  /** The name that was asked for. */
  readonly className: string;

  constructor(className: string, message: string) {
    super('CLASS_NOT_FOUND', message);
    this.className = className;
  }
}

/** A class has no such method, field or constructor. */
export class MissingMemberError extends BbmcError {
  /** The class that was looked in. */
  readonly className: string;
  /** The name that was looked for. */
  readonly member: string;

  constructor(className: string, member: string, message: string) {
    super('MISSING_MEMBER', message);
    this.className = className;
    this.member = member;
  }
}

/** What went wrong with a call, and the overloads in question as `(String, int)`. */
export interface OverloadProblem {
  readonly className: string;
  readonly member: string;
  readonly candidates: readonly string[];
}

/** What the two errors of choosing an overload share. */
abstract class OverloadError extends BbmcError implements OverloadProblem {
  /** The class of the method or constructor. */
  readonly className: string;
  /** The name that was called. */
  readonly member: string;
  /** The overloads in question, each as `(String, int)`. */
  readonly candidates: readonly string[];

  constructor(code: string, message: string, problem: OverloadProblem) {
    super(code, message);
    this.className = problem.className;
    this.member = problem.member;
    this.candidates = problem.candidates;
  }
}

/** No overload takes these arguments. */
export class NoMatchingOverloadError extends OverloadError {
  constructor(message: string, problem: OverloadProblem) {
    super('NO_MATCHING_OVERLOAD', message, problem);
  }
}

/** Several overloads take these arguments, and none fits best. `cast` or `signature` picks one. */
export class AmbiguousOverloadError extends OverloadError {
  constructor(message: string, problem: OverloadProblem) {
    super('AMBIGUOUS_OVERLOAD', message, problem);
  }
}

/** A value is not of the Java type that is wanted, or does not fit in it. */
export class ConversionError extends BbmcError {
  /** The Java type's name. */
  readonly expected: string;

  constructor(expected: string, message: string) {
    super('CONVERSION', message);
    this.expected = expected;
  }
}

/** A value to be copied is cyclic, too deep or too large. */
export class ValueLimitError extends BbmcError {
  /** The limit that was passed. */
  readonly limit: number;

  constructor(limit: number, message: string) {
    super('VALUE_LIMIT', message);
    this.limit = limit;
  }
}

/** A wrapper was used after its Java object had been released. */
export class ReleasedObjectError extends BbmcError {
  /** The class of the object. */
  readonly className: string;

  constructor(className: string) {
    super('RELEASED_OBJECT', `This ${className} was released, and can no longer be used.`);
    this.className = className;
  }
}

/** A JNI descriptor, such as `(I)Ljava/lang/String;`, is malformed. */
export class InvalidDescriptorError extends BbmcError {
  /** The descriptor, as it was given. */
  readonly descriptor: string;

  constructor(descriptor: string, message: string) {
    super('INVALID_DESCRIPTOR', message);
    this.descriptor = descriptor;
  }
}

/** An index, a region or an address is outside what exists. */
export class OutOfBoundsError extends BbmcError {
  constructor(message: string) {
    super('OUT_OF_BOUNDS', message);
  }
}

/** Java does not allow it: a final class was extended, a final field set, an abstract class instantiated. */
export class IllegalUseError extends BbmcError {
  constructor(message: string) {
    super('ILLEGAL_USE', message);
  }
}

/** An implementation lacks abstract methods. */
export class MissingMethodsError extends BbmcError {
  /** The class or interface that was to be implemented. */
  readonly className: string;
  /** The methods that are lacking. */
  readonly methods: readonly string[];

  constructor(className: string, methods: readonly string[], message: string) {
    super('MISSING_METHODS', message);
    this.className = className;
    this.methods = methods;
  }
}

/** A wait that could never have ended was given up. */
export class DeadlockError extends BbmcError {
  constructor(message: string) {
    super('DEADLOCK', message);
  }
}

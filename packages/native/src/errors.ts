/** The base of every error that bbmc throws on purpose. Its message is meant for the user, and `code` is stable. */
export class BbmcError extends Error {
  /** Names the kind of error, and stays the same from one version to the next. */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }

  // On the prototype, so that the first line of `stack` has it.
  /** The name of the error's class. */
  override get name(): string {
    return this.constructor.name.replace(/^_|\d+$/g, '');
  }
}

/** No usable JDK or JRE was found. */
export class JdkNotFoundError extends BbmcError {
  /** Each place that was looked at, with what was wrong there. */
  readonly tried: readonly string[];

  constructor(problem: string, fix: string, tried: readonly string[]) {
    super('JDK_NOT_FOUND', [problem, ...tried.map((place) => `  ${place}`), fix].join('\n'));
    this.tried = tried;
  }
}

/** The addon is missing, or cannot work on this Node. */
export class UnsupportedRuntimeError extends BbmcError {
  constructor(message: string, options?: ErrorOptions) {
    super('UNSUPPORTED_RUNTIME', message, options);
  }
}

/** The JVM refused to start. */
export class JvmStartError extends BbmcError {
  constructor(message: string, options?: ErrorOptions) {
    super('JVM_START', message, options);
  }
}

/** Whether its message is all that a user needs. The system's refusals, such as a full disk, name their cause and file. */
export function explainsItself(error: unknown): error is Error {
  return error instanceof BbmcError || (error instanceof Error && 'syscall' in error);
}

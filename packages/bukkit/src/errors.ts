import { BbmcError } from '@bbmc/general';
import { nearest } from '@bbmc/general/internal';

/** A plugin asked for something that cannot work, such as an unknown event or a command name with a space. */
export class PluginDefinitionError extends BbmcError {
  constructor(message: string, options?: ErrorOptions) {
    super('PLUGIN_DEFINITION', message, options);
  }
}

/** Throw it in a command or in an argument's parser: the sender gets the message, and nothing is logged. */
export class CommandError extends BbmcError {
  /** Takes what the sender is to be told. */
  constructor(message: string) {
    super('COMMAND', message);
  }
}

/** A configuration or data file could not be read. The file is left as it was. */
export class PluginFileError extends BbmcError {
  /** The file's path. */
  readonly file: string;
  /** The line of the first mistake, from 1. */
  readonly line: number | undefined;

  constructor(file: string, problems: readonly { line?: number; text: string }[], options?: ErrorOptions) {
    const lines = problems.map(({ line, text }) => `${file}${line ? `:${line}` : ''}: ${text}`);
    super('PLUGIN_FILE', [...lines, 'The file was not changed.'].join('\n'), options);
    this.file = file;
    this.line = problems[0]?.line;
  }
}

/** A value cannot be stored or sent as it is: it has the wrong type or is past a limit. */
export class InvalidValueError extends BbmcError {
  constructor(message: string, options?: ErrorOptions) {
    super('INVALID_VALUE', message, options);
  }
}

/** A message could not reach the network's proxy, or got no answer. */
export class ProxyError extends BbmcError {
  constructor(message: string) {
    super('PROXY', message);
  }
}

/** Work on a box of blocks was refused, or was cut short. */
export class BlocksError extends BbmcError {
  /** How many of the box's blocks had been done. */
  readonly done: number;

  constructor(message: string, done: number, options?: ErrorOptions) {
    super('BLOCKS', message, options);
    this.done = done;
  }
}

/** ` Did you mean X?`, or nothing if no candidate is close. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const guess = nearest(name, [...candidates]);
  return guess ? ` Did you mean ${guess}?` : '';
}

import { BbmcError } from '@bbmc/native';

/** A jar, folder or module could not be read. */
export class UnreadableInputError extends BbmcError {
  /** The jar, folder or module, as it was given. */
  readonly input: string;

  constructor(input: string, problem: string, entry?: string) {
    super('UNREADABLE_INPUT', `Cannot read ${entry ? `${JSON.stringify(entry)} in ` : ''}${input}: ${problem}.`);
    this.input = input;
  }
}

/** An API index is not in a format that this version reads. */
export class IndexFormatError extends BbmcError {
  readonly line: number;

  constructor(line: number, problem: string) {
    super('INDEX_FORMAT', `Line ${line} of the API index: ${problem}.`);
    this.line = line;
  }
}

/** Declarations could not be written where they were asked for. */
export class OutputError extends BbmcError {
  /** The folder that was asked for. */
  readonly folder: string;

  constructor(folder: string, problem: string) {
    super('UNUSABLE_OUTPUT', `Cannot write to ${folder}: ${problem}. Choose another folder.`);
    this.folder = folder;
  }
}

import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import type { Program } from '@bbmc/general/internal';
import { readOwnersFile, splitArgumentFile, splitOptionsVariable } from '@bbmc/host/internal';
import { UsageError } from '../frame/usage-error.js';

export interface NativeModule {
  /** The name that `System.loadLibrary` knows it by. */
  readonly library: string;
  readonly file: string;
}

export interface JavaCommandLine {
  readonly modules: NativeModule[];
  /** In the form that an embedded JVM takes: one string for each option. */
  readonly jvmOptions: string[];
  classPath?: string;
  /** For a source file, `target` is the file. Absent when the command line asks only about Java itself. */
  program?: Program;
}

const valued =
  /^--(add-(opens|exports|reads|modules)|(upgrade-)?module-path|limit-modules|patch-module|enable-native-access)$/;
/** With one of these, `java` prints something and runs no program. */
const questions =
  /^(--?version|--?help|-[h?X]|--help-extra|--list-modules|--validate-modules|-d|--describe-module(=.*)?|--dry-run)$/;

/** Reads what `java` would, with `--natives` among the options. Whatever follows the program is the program's. */
export function parseJavaCommandLine(commandLine: readonly string[], env = process.env): JavaCommandLine {
  const line: JavaCommandLine = { modules: [], jvmOptions: [] };
  const words = new Words([...splitOptionsVariable(env.JDK_JAVA_OPTIONS ?? ''), ...commandLine]);
  let kind: Program['kind'] | undefined;

  for (let word = words.next(); word !== undefined; word = words.next()) {
    const [, option = word, inline] = /^(--[\w-]+)=(.*)$/s.exec(word) ?? [];
    const value = () => inline ?? words.valueAfter(option);
    if (questions.test(word)) return line;
    if (!word.startsWith('-') || option === '-m' || option === '--module') {
      const target = word.startsWith('-') ? value() : word;
      const isSource = target.endsWith('.java') && existsSync(target);
      kind = word.startsWith('-') ? 'module' : (kind ?? (isSource ? 'source' : 'class'));
      return { ...line, program: { kind, target, args: words.rest() } };
    }
    if (option === '--natives') line.modules.push(moduleIn(value()));
    else if (/^(-cp|-classpath|--class-path)$/.test(option)) line.classPath = value();
    else if (option === '-jar') kind = 'jar';
    else if (option === '--source') {
      kind = 'source';
      line.jvmOptions.push(`-Djdk.internal.javac.source=${value()}`);
    } else if (option === '-p') line.jvmOptions.push(`--module-path=${value()}`);
    else if (valued.test(option)) line.jvmOptions.push(`${option}=${value()}`);
    else if (option === '--disable-@files') words.readsFiles = false;
    else if (option !== '-server' && option !== '-client') line.jvmOptions.push(word);
  }
  throw new UsageError('bbmc java needs a main class, -jar FILE, -m MODULE or a source file.');
}

/** `hello.ts`, or `hello=src/index.ts`. */
function moduleIn(value: string): NativeModule {
  const [, library, file] = (!existsSync(value) && /^([^=\\/]+)=(.+)$/s.exec(value)) || [];
  if (value === '') throw new UsageError('--natives needs a value: [NAME=]FILE.');
  return library && file ? { library, file } : { library: parse(value).name, file: value };
}

/** The arguments, with each `@file` replaced by its contents as it is reached. */
class Words {
  readsFiles = true;
  readonly #given: string[];
  #fromFile: string[] = [];

  constructor(given: string[]) {
    this.#given = given;
  }

  next(): string | undefined {
    if (this.#fromFile.length > 0) return this.#fromFile.shift();
    const word = this.#given.shift();
    if (word === undefined || !this.readsFiles || !/^@./.test(word)) return word;
    if (word.startsWith('@@')) return word.slice(1);
    this.#fromFile = splitArgumentFile(readOwnersFile(word.slice(1)));
    return this.next();
  }

  valueAfter(option: string): string {
    const value = this.next();
    if (value === undefined) throw new UsageError(`${option} needs a value after it.`);
    return value;
  }

  rest(): string[] {
    return [...this.#fromFile, ...this.#given];
  }
}

import { BbmcError } from '@bbmc/native';
import { splitArgumentFile, splitOptionsVariable } from './argument-file.js';
import { readOwnersFile } from './owners-file.js';

export interface JavaArguments {
  readonly jar: string | undefined;
  /** In the form that an embedded JVM takes: one string for each option. */
  readonly jvmOptions: string[];
  readonly args: string[];
}

/** Options whose value `java` also takes as the next argument. */
const valued =
  /^--(add-(opens|exports|reads|modules)|(upgrade-)?module-path|(limit-modules|patch-module)|enable-native-access)$/;
const jvmOption =
  /^(-X.|-D.|-(javaagent|agentlib|agentpath):|-verbose(:|$)|-(ea|da|esa|dsa|(en|dis)able(system)?assertions)(:|$)|--(enable-preview$|(illegal-(native-)?access|sun-misc-unsafe-memory-access|finalization|(enable|illegal)-final-field-mutation)=))/;
/** `java -jar` takes these and, on a 64-bit JVM, does nothing with them that a server depends on. */
const ignored = /^(-server|-client|-showversion|--show-version|-splash:.*|--class-path=.*)$/;
const classPath = /^(-cp|-classpath|--class-path)$/;

/**
 * Reads the arguments of `bbmc run`. With `-jar`, they mean what they mean to `java`. Without it, the first plain
 * word is the jar, JVM options are known by their form wherever they stand, and the rest, like everything after
 * `--`, is for the server.
 */
export function parseJavaArguments(commandLine: readonly string[]): JavaArguments {
  const queue = commandLine.map((text) => ({ text, expands: true }));
  const jvmOptions: string[] = [];
  const args: string[] = [];
  let jar: string | undefined;
  let argumentFiles = true;

  const next = (): string | undefined => {
    const word = queue.shift();
    if (!word?.expands || !argumentFiles || !/^@./.test(word.text)) return word?.text;
    if (word.text.startsWith('@@')) return word.text.slice(1);
    queue.unshift(...splitArgumentFile(readOwnersFile(word.text.slice(1))).map((text) => ({ text, expands: false })));
    return next();
  };
  const valueAfter = (option: string): string => {
    const value = next();
    if (value === undefined) throw new BbmcError('JAVA_ARGUMENTS', `${option} needs a value after it.`);
    return value;
  };

  for (let word = next(); word !== undefined; word = next()) {
    if (word === '--') break;
    if (word === '-jar' && jar === undefined) {
      // `java` lets more options stand between -jar and the file.
      for (jar = valueAfter(word); jar.startsWith('-'); jar = valueAfter(word)) args.push(jar);
      jvmOptions.push(...args.splice(0).filter((option) => !ignored.test(option)));
      break;
    }
    if (word === '--disable-@files') argumentFiles = false;
    else if (classPath.test(word)) valueAfter(word);
    else if (ignored.test(word)) continue;
    else if (valued.test(word)) jvmOptions.push(`${word}=${valueAfter(word)}`);
    // After the jar, -p is the server's port.
    else if (word === '-p' && jar === undefined) jvmOptions.push(`--module-path=${valueAfter(word)}`);
    else if (jvmOption.test(word) || valued.test(word.replace(/=.*/s, ''))) jvmOptions.push(word);
    else if (jar !== undefined) args.push(word);
    else if (word.startsWith('-')) jvmOptions.push(word);
    else jar = word;
  }
  return { jar, jvmOptions, args: [...args, ...queue.map((word) => word.text)] };
}

/** The options in `JDK_JAVA_OPTIONS`, which the `java` command reads and an embedded JVM does not. */
export function optionsFromEnvironment(env: NodeJS.ProcessEnv = process.env): string[] {
  const { jar, jvmOptions } = parseJavaArguments(splitOptionsVariable(env.JDK_JAVA_OPTIONS ?? ''));
  if (jar === undefined) return jvmOptions;
  throw new BbmcError('JAVA_ARGUMENTS', `JDK_JAVA_OPTIONS may hold only JVM options, and it has "${jar}".`);
}

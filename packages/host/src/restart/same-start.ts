import { existsSync, statSync } from 'node:fs';
import { delimiter } from 'node:path';
import { splitArgumentFile, splitOptionsVariable } from '../launch/argument-file.js';
import { optionsFromEnvironment } from '../launch/java-arguments.js';
import { readOwnersFile } from '../launch/owners-file.js';
import type { RunServerOptions } from '../launch/run-server.js';
import type { Handover } from './handover.js';

type Start = Required<Pick<RunServerOptions, 'launch' | 'javaHome'>> & { jvmOptions: string[]; args: string[] };

/** How to start the server as the first JVM was started. */
export function sameStart(handover: Handover, env: NodeJS.ProcessEnv = process.env): Start {
  const { serverJar, command, classPath, javaHome } = handover;
  const jvmOptions = ownOptions(handover.options, env);
  if (serverJar !== undefined) return { launch: { jar: serverJar }, javaHome, jvmOptions, args: handover.arguments };

  // With -jar the class path is the jar's name, spaces and all.
  const isJar = `${command} `.startsWith(`${classPath} `) && isFile(classPath);
  const main = isJar ? classPath : command.replace(/ .*/s, '');
  // Java passes over an entry that does not exist.
  const classpath = classPath
    .split(delimiter)
    .map((entry) => entry || '.')
    .filter((entry) => existsSync(entry));
  const args = command === main ? [] : argumentsIn(command.slice(main.length + 1), handover.words);
  return {
    launch: isJar ? { jar: main } : { mainClass: main.replaceAll('/', '.'), classpath },
    javaHome,
    jvmOptions,
    args,
  };
}

/** The next JVM gets the environment's options again, and an agent must not be loaded twice. */
function ownOptions(all: readonly string[], env: NodeJS.ProcessEnv): string[] {
  // Those of a -XX:Flags file are listed too, with no dash.
  const options = all.filter((option) => option.startsWith('-'));
  const remove = (at: number) => at >= 0 && options.splice(at, 1);
  const first = [...splitOptionsVariable(env.JAVA_TOOL_OPTIONS ?? ''), ...optionsFromEnvironment(env)];
  for (const option of first) remove(options.indexOf(option));
  for (const option of splitOptionsVariable(env._JAVA_OPTIONS ?? '')) remove(options.lastIndexOf(option));
  return options;
}

/** The server's arguments are the last words of the command line, or begin in an argument file. */
function argumentsIn(joined: string, words: readonly string[]): string[] {
  for (let at = words.length; at >= 0; at--) {
    const word = words[at] ?? '';
    const rest = words.slice(at);
    if (rest.length > 0 && rest.join(' ') === joined) return rest;
    if (!word.startsWith('@') || !isFile(word.slice(1))) continue;
    const expanded = [...splitArgumentFile(readOwnersFile(word.slice(1))), ...words.slice(at + 1)];
    const start = expanded.findIndex((_, from) => expanded.slice(from).join(' ') === joined);
    if (start >= 0) return expanded.slice(start);
  }
  // Windows does not tell the words. A server's only argument that is no option and no option's value is nogui.
  return joined
    .split(/ (?=--?[A-Za-z]|nogui(?: |$))/)
    .flatMap((part) => /^(-[^ =]+) (.*)$/s.exec(part)?.slice(1) ?? part);
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

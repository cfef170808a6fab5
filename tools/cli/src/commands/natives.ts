import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { JavaException, startJvm } from '@bbmc/general';
import { type NativeDeclarations, readNativeDeclarations } from '@bbmc/general/internal';
import { BbmcError } from '@bbmc/native';
import { paint } from '../frame/colour.js';
import { type Command, defineCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';
import { classPathOption } from '../natives/class-path.js';
import { stubModule } from '../natives/stub-module.js';

const command = defineCommand({
  usage: 'bbmc natives CLASS... [options]',
  about: `Writes a typed module with a stub for each native method of the classes and their nested classes,
as javac -h writes a header. None of their code is run. Run the result with bbmc java.`,
  examples: [
    'bbmc natives com.example.Hello -cp classes',
    'bbmc natives Codec Checksum -cp app.jar --out src/codec.ts',
  ],
  options: {
    classpath: {
      type: 'string',
      value: 'PATHS',
      help: 'Where the classes are; also -cp (default: CLASSPATH, or here)',
    },
    out: {
      type: 'string',
      short: 'o',
      value: 'FILE',
      help: 'Where to write, or - to print (default: named after the library that the class loads)',
    },
    force: { type: 'boolean', help: 'Replace the file if it exists' },
  },
  run({ options, positionals: names }) {
    if (names.length === 0) throw new UsageError('bbmc natives needs the name of a class, such as com.example.Hello.');
    startJvm({ options: ['-XX:TieredStopAtLevel=1', classPathOption(options.classpath)] });
    const classes = new Map(
      names.map((name) => classNamed(name, options.classpath)).map((found) => [found.name, found]),
    );
    for (const { nested } of classes.values()) {
      for (const found of nested.flatMap((name) => read(name) ?? [])) classes.set(found.name, found);
    }
    const all = [...classes.values()];
    const count = all.flatMap(({ methods }) => methods).length;
    if (count === 0) throw new BbmcError('NO_NATIVE_METHODS', `There is no native method in ${names.join(' or ')}.`);

    const text = stubModule(all);
    if (options.out === '-') return void process.stdout.write(text);
    const library = all.flatMap(({ libraries }) => libraries).find((name) => /^[\p{L}\p{N}_+.-]+$/u.test(name));
    const file = options.out ?? `${library ?? all[0]?.name.replace(/^.*[.\\]/, '')}.ts`;
    if (existsSync(file) && !options.force) {
      throw new BbmcError('FILE_EXISTS', `${file} exists. Choose another with --out, or replace it with --force.`);
    }
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    console.log(`${paint('green', 'Wrote')} ${count} ${count === 1 ? 'stub' : 'stubs'} to ${file}`);
  },
});

export default {
  ...command,
  // The JDK's tools all spell it these ways too.
  run: (args) => command.run(args.map((arg) => arg.replace(/^(-cp|-classpath|--class-path)(?==|$)/, '--classpath'))),
} satisfies Command;

/** A nested class may be named with a dot, as in Java source. */
function classNamed(name: string, classPath: string | undefined): NativeDeclarations {
  const dotted = name.replaceAll('/', '.');
  for (let binary = dotted; ; binary = binary.replace(/\.([^.]*)$/, '$$$1')) {
    const found = read(binary);
    if (found) return found;
    if (!binary.includes('.')) break;
  }
  const where = classPath ?? process.env.CLASSPATH;
  const advice = /\.(java|kt|class|jar)$/.test(name)
    ? "Give a compiled class's name, such as com.example.Hello, and its folder or jar with -cp."
    : 'Give its name with its package, and its folder or jar with -cp.';
  throw new BbmcError('CLASS_NOT_FOUND', `There is no class ${name} in ${where ?? 'the current folder'}. ${advice}`);
}

function read(className: string): NativeDeclarations | undefined {
  try {
    return readNativeDeclarations(className);
  } catch (cause) {
    if (!(cause instanceof JavaException)) throw cause;
    const reason = cause.message.startsWith('Unsupported') ? cause.message : 'it is damaged';
    throw new BbmcError('CLASS_UNREADABLE', `The class file of ${className} cannot be read: ${reason}.`, { cause });
  }
}

import { spawnSync } from 'node:child_process';
import { registerNativeLibrary, startJvm } from '@bbmc/general';
import { exportsOf, launchProgram, type Program } from '@bbmc/general/internal';
import { findJdk, type Jdk } from '@bbmc/native';
import { defineRawCommand } from '../frame/command.js';
import { classPathOption } from '../natives/class-path.js';
import { type JavaCommandLine, parseJavaCommandLine } from '../natives/java-command-line.js';
import { linkHint } from '../natives/link-hint.js';
import { compileModule, loadModule } from '../natives/modules.js';

export default defineRawCommand({
  usage: 'bbmc java --natives FILE [java options] CLASS|-jar JAR|-m MODULE|SOURCE.java [ARGS]',
  about: `Runs a Java or Kotlin program as java does, with its native methods written in TypeScript.
A module stands in for a JNI library: it exports Java_package_Class_method(env, self, ...args).`,
  examples: [
    'bbmc java --natives hello.ts -cp classes Main',
    'bbmc java --natives codec=src/index.ts -Xmx1g -jar app.jar',
  ],
  options: {
    natives: {
      type: 'string',
      value: '[NAME=]FILE',
      help: "A module, as the library NAME (default: the file's name). May be repeated",
    },
  },
  async run(args) {
    const line = parseJavaCommandLine(args);
    const jdk = findJdk();
    if (!line.program) return spawnSync(jdk.java, withoutNatives(args), { stdio: 'inherit' }).status ?? 1;

    const compiled = [];
    for (const module of line.modules) compiled.push({ ...module, code: await compileModule(module.file) });
    startJvm({ javaHome: jdk.home, options: jvmOptionsFor(line, line.program) });
    const symbols: string[] = [];
    for (const { library, file, code } of compiled) {
      const module = await loadModule(file, code);
      symbols.push(...exportsOf(library, module).keys());
      registerNativeLibrary(library, module);
    }

    blockStandardInput();
    launchProgram(line.program.kind === 'source' ? inSourceLauncher(line.program, jdk) : line.program, (thrown) => {
      const hint = linkHint(thrown, line.modules, symbols);
      if (hint) console.error(`bbmc: ${hint}`);
    });
    return undefined;
  },
});

function withoutNatives(args: readonly string[]): string[] {
  return args.filter((arg, at) => !/^--natives(=|$)/.test(arg) && args[at - 1] !== '--natives');
}

/** What the `java` command itself tells the JVM. */
function jvmOptionsFor({ classPath, jvmOptions }: JavaCommandLine, { kind, target, args }: Program): string[] {
  const path = kind === 'jar' ? `-Djava.class.path=${target}` : classPathOption(classPath);
  const isExplicit = kind === 'jar' || classPath !== undefined;
  return [
    // The JVM takes the signals, so Ctrl-C works even while JavaScript is busy, and the program's own handlers run.
    '-XX:-ReduceSignalUsage',
    `-Dsun.java.command=${[target, ...args].join(' ')}`,
    ...(kind === 'module' ? [`-Djdk.module.main=${target.split('/')[0]}`] : []),
    ...(kind === 'source' ? ['--add-modules=ALL-DEFAULT'] : []),
    ...(isExplicit ? [...jvmOptions, path] : [path, ...jvmOptions]),
  ];
}

function inSourceLauncher({ target, args }: Program, jdk: Jdk): Program {
  const launcher = `jdk.compiler/com.sun.tools.javac.launcher.${jdk.version >= 22 ? 'SourceLauncher' : 'Main'}`;
  return { kind: 'source', target: launcher, args: [target, ...args] };
}

/** Node makes it non-blocking when a module so much as imports `node:process`, and Java's reads would then fail. */
function blockStandardInput(): void {
  (process.stdin as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
}

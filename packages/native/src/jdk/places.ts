import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** The folders in which this system's installers and version managers put Java homes. */
export function installFolders(env: NodeJS.ProcessEnv): string[] {
  const home = env.HOME ?? homedir();
  const managers = ['.sdkman/candidates/java', '.jdks', '.asdf/installs/java', '.local/share/mise/installs/java'];
  const personal = managers.map((folder) => join(home, folder));
  if (process.platform === 'win32') {
    const vendors = ['Java', 'Eclipse Adoptium', 'Microsoft', 'Zulu', 'Amazon Corretto', 'BellSoft'];
    return [...vendors.map((vendor) => join(env.ProgramFiles ?? 'C:\\Program Files', vendor)), ...personal];
  }
  if (process.platform === 'darwin') {
    const bundles = 'Library/Java/JavaVirtualMachines';
    return [`/${bundles}`, join(home, bundles), '/opt/homebrew/opt', '/usr/local/opt', ...personal];
  }
  return ['/usr/lib/jvm', '/usr/lib64/jvm', '/usr/java', '/opt/java', ...personal];
}

export function childrenOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Where the Java home may be inside an installation: macOS bundles and Homebrew nest it. */
export const homeSubfolders: readonly string[] = ['', 'Contents/Home', 'libexec/openjdk.jdk/Contents/Home'];

export const javaExecutable: string = process.platform === 'win32' ? 'java.exe' : 'java';

/** Where the JVM's shared library may be inside a Java home. */
export function librarySubpaths(): string[] {
  const file =
    { win32: 'bin/%/jvm.dll', darwin: 'lib/%/libjvm.dylib' }[process.platform as string] ?? 'lib/%/libjvm.so';
  return ['server', 'client', 'default'].map((flavour) => file.replace('%', flavour));
}

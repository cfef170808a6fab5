import { join } from 'node:path';
import { compileJava } from '@bbmc/build/jdk';
import { scratchProject } from '@bbmc/build/typescript';
import { onTestFinished } from 'vitest';

/** A folder with these files, which is removed after the test. */
export function projectWith(files: Record<string, string | Uint8Array> = {}) {
  const project = scratchProject(files);
  onTestFinished(project.remove);
  const path = (...parts: string[]) => join(project.folder, ...parts);
  /** Compiles the Java in one of its folders into `FOLDER-classes`. */
  const compile = (folder: string, options: Partial<Parameters<typeof compileJava>[0]> = {}) => {
    const out = path(`${folder}-classes`);
    compileJava({ sources: [path(folder)], out, lint: '-options', ...options });
    return out;
  };
  return { ...project, path, compile };
}

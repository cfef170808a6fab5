import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../programs.js';
import { cached } from '../repository.js';

export const zigVersion = '0.17.0';

/** The path of Zig, whose C++ compiler targets every platform. It comes from PyPI, on first use. */
export function zig(): string {
  const folder = cached(`ziglang-${zigVersion}`);
  const program = join(folder, 'ziglang', 'zig');
  if (!existsSync(program)) {
    console.log(`Installing Zig ${zigVersion}`);
    run('python3', ['-m', 'pip', 'install', '--upgrade', '--target', folder, `ziglang==${zigVersion}`]);
  }
  return program;
}

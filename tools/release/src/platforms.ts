import { BbmcError } from '@bbmc/native';

export interface Platform {
  /** As in the name of its package, `@bbmc/native-ID`. */
  readonly id: string;
  readonly os: 'linux' | 'darwin' | 'win32';
  readonly cpu: 'x64' | 'arm64';
  readonly libc?: 'glibc' | 'musl';
  /** Zig's name for it, with the oldest system that the binary loads on. */
  readonly target: string;
}

export const platforms: readonly Platform[] = [
  { id: 'linux-x64', os: 'linux', cpu: 'x64', libc: 'glibc', target: 'x86_64-linux-gnu.2.28' },
  { id: 'linux-arm64', os: 'linux', cpu: 'arm64', libc: 'glibc', target: 'aarch64-linux-gnu.2.28' },
  { id: 'linux-x64-musl', os: 'linux', cpu: 'x64', libc: 'musl', target: 'x86_64-linux-musl' },
  { id: 'linux-arm64-musl', os: 'linux', cpu: 'arm64', libc: 'musl', target: 'aarch64-linux-musl' },
  { id: 'darwin-x64', os: 'darwin', cpu: 'x64', target: 'x86_64-macos.11.0' },
  { id: 'darwin-arm64', os: 'darwin', cpu: 'arm64', target: 'aarch64-macos.11.0' },
  { id: 'win32-x64', os: 'win32', cpu: 'x64', target: 'x86_64-windows-gnu' },
];

export function platformNamed(id: string, among: readonly Platform[] = platforms): Platform {
  const platform = among.find((candidate) => candidate.id === id);
  if (platform) return platform;
  throw new BbmcError('RELEASE', `${id} is not one of ${among.map((known) => known.id).join(', ')}.`);
}

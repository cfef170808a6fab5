import { readFileSync } from 'node:fs';

const elfMachines: Record<number, string> = { 3: 'ia32', 21: 'ppc64', 22: 's390x', 40: 'arm', 62: 'x64', 183: 'arm64' };
const peMachines: Record<number, string> = { 332: 'ia32', 34404: 'x64', 43620: 'arm64' };
const machCpus: Record<number, string> = { 16777223: 'x64', 16777228: 'arm64' };

/** The platforms that a program or library was compiled for, such as `linux-x64-musl`. Other files have none. */
export function platformsOf(contents: Uint8Array): string[] {
  if (contents.length < 64) return [];
  const bytes = Buffer.from(contents.buffer, contents.byteOffset, contents.length);
  const magic = bytes.readUInt32BE(0);
  if (magic === 0x7f454c46) {
    const machine = bytes[5] === 2 ? bytes.readUInt16BE(18) : bytes.readUInt16LE(18);
    const system = bytes[7] === 9 ? 'freebsd' : bytes.includes('\0liblog.so\0') ? 'android' : 'linux';
    const musl = system === 'linux' && !bytes.includes('GLIBC_') && /\0libc\.(musl|so\0)/.test(namesIn(bytes));
    return [`${system}-${elfMachines[machine] ?? 'other'}${musl ? '-musl' : ''}`];
  }
  if (magic >>> 16 === 0x4d5a) {
    const header = bytes.readUInt32LE(60);
    const isPe = header + 6 <= bytes.length && bytes.readUInt32BE(header) === 0x50450000;
    return isPe ? [`win32-${peMachines[bytes.readUInt16LE(header + 4)] ?? 'other'}`] : [];
  }
  if (magic === 0xcffaedfe) return [`darwin-${machCpus[bytes.readUInt32LE(4)] ?? 'other'}`];
  // A universal binary. Class files start the same way, but what follows is then a version of 45 or more.
  const slices = magic === 0xcafebabe && bytes.readUInt32BE(4) <= 3 ? bytes.readUInt32BE(4) : 0;
  return Array.from({ length: slices }, (_, i) => `darwin-${machCpus[bytes.readUInt32BE(8 + 20 * i)] ?? 'other'}`);
}

/** The one Node ABI that an addon loads in, if it uses V8's interface and not Node-API. */
export function nodeAbiOf(contents: Uint8Array): number | undefined {
  const abi = /(?<!\w)_?node_register_module_v(\d+)/.exec(namesIn(contents))?.[1];
  return abi === undefined ? undefined : Number(abi);
}

/** The platform of this process, in the words of `platformsOf`. */
export function currentPlatform(): string {
  const musl = process.platform === 'linux' && readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-');
  return `${process.platform}-${process.arch}${musl ? '-musl' : ''}`;
}

function namesIn(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

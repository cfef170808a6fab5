import { InvalidValueError } from '../errors.js';

// The proxies' messages are written with Java's DataOutput: big-endian, with strings in modified UTF-8.

/** Strings, and bytes, each after its length in 16 bits. */
export function encodeFields(...fields: readonly (string | Uint8Array)[]): Uint8Array {
  return Buffer.concat(
    fields.flatMap((field) => {
      const bytes = typeof field === 'string' ? modifiedUtf8(field) : field;
      // BungeeCord reads the length of bytes as a signed number.
      const limit = typeof field === 'string' ? 0xffff : 0x7fff;
      if (bytes.length > limit) {
        throw new InvalidValueError(`A field of a proxy message may take ${limit} bytes, not ${bytes.length}.`);
      }
      return [Uint8Array.of(bytes.length >> 8, bytes.length), bytes];
    }),
  );
}

function modifiedUtf8(text: string): Uint8Array {
  const bytes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0x7ff) bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
    else if (unit > 0x7f || unit === 0) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(unit);
  }
  return Uint8Array.from(bytes);
}

/**
 * Reads a message that has just these fields, or gives `undefined`. The channel also has other plugins' messages, some
 * with the same start, and with no proxy in front a client can write anything to it.
 */
export function readWhole<T>(data: Uint8Array, read: (fields: FieldReader) => T | undefined): T | undefined {
  const fields = new FieldReader(data);
  try {
    const content = read(fields);
    return fields.atEnd ? content : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Reads a message field by field. Past its end it throws a `RangeError`. */
export class FieldReader {
  readonly #data: Buffer;
  #offset = 0;

  constructor(data: Uint8Array) {
    this.#data = Buffer.from(data.buffer, data.byteOffset, data.length);
  }

  get atEnd(): boolean {
    return this.#offset === this.#data.length;
  }

  int(): number {
    return this.#take(4).readInt32BE();
  }

  bytes(): Uint8Array {
    return new Uint8Array(this.#take(this.#take(2).readUInt16BE()));
  }

  text(): string {
    const bytes = this.bytes();
    let text = '';
    for (let i = 0; i < bytes.length; ) {
      const first = bytes[i++] as number;
      const more = first < 0x80 ? 0 : first < 0xe0 ? 1 : 2;
      let unit = more === 0 ? first : first & (0x3f >> more);
      for (let n = 0; n < more; n++) unit = (unit << 6) | ((bytes[i++] ?? 0) & 0x3f);
      text += String.fromCharCode(unit);
    }
    return text;
  }

  #take(length: number): Buffer {
    if (this.#offset + length > this.#data.length) throw new RangeError('The message ends too early.');
    this.#offset += length;
    return this.#data.subarray(this.#offset - length, this.#offset);
  }
}

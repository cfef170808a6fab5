// Direct byte buffers, whose memory both languages share.
import { types } from 'node:util';
import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { HANDLE, TYPE } from '../base/symbols.js';
import { ConversionError, IllegalUseError } from '../errors/errors.js';
import { native } from '../frame/connection.js';
import { Temporary } from '../frame/operands.js';
import * as runtime from '../generated/operations.js';
import { addPeer } from '../objects/peers.js';
import { describeValue } from '../values/describe.js';

export function newDirectByteBuffer(memory: ArrayBufferLike | ArrayBufferView): JavaObject {
  if (!ArrayBuffer.isView(memory) && !types.isAnyArrayBuffer(memory)) {
    throw new ConversionError(
      'java.nio.ByteBuffer',
      `An ArrayBuffer or a view of one was expected, not ${describeValue(memory)}.`,
    );
  }
  const bytes = ArrayBuffer.isView(memory)
    ? new Uint8Array(memory.buffer, memory.byteOffset, memory.byteLength)
    : new Uint8Array(memory);
  if ((bytes.buffer as { resizable?: boolean }).resizable) {
    throw new IllegalUseError('A resizable ArrayBuffer cannot be shared with Java, because it may shrink.');
  }
  // Transferring the buffer would free its memory under Java.
  process.getBuiltinModule('node:worker_threads').markAsUntransferable(bytes.buffer);
  const id = addPeer({ value: bytes });
  return runtime.lend(id, new Temporary(native.newDirectBuffer(bytes)));
}

export function directBufferMemory(buffer: JavaObject): ArrayBuffer {
  const byteBuffer = buffer as JavaObject & { isDirect(): boolean; isReadOnly(): boolean };
  if (!isJavaObject(buffer) || !buffer[TYPE].supertypeNames.has('java.nio.ByteBuffer') || !byteBuffer.isDirect()) {
    throw new ConversionError('java.nio.ByteBuffer', `A direct ByteBuffer was expected, not ${describeValue(buffer)}.`);
  }
  // Its pages may be mapped read-only, where a write would kill the process.
  if (byteBuffer.isReadOnly()) throw new IllegalUseError('A read-only ByteBuffer cannot be shared as an ArrayBuffer.');
  return native.viewDirectBuffer(buffer[HANDLE]);
}

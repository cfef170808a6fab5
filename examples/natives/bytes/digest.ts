import { createHash } from 'node:crypto';
import type { JavaClass, SharedJNIEnv } from '@bbmc/general';

export function Java_Digest_sha256(_env: SharedJNIEnv, _self: JavaClass, data: Int8Array): Uint8Array {
  return createHash('sha256').update(data).digest();
}

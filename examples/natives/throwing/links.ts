import type { JavaClass, SharedJNIEnv } from '@bbmc/general';

export function Java_Links_pathOf(env: SharedJNIEnv, _self: JavaClass, address: string): string {
  // Unlike C's ThrowNew, this does not return.
  if (!URL.canParse(address)) env.throwNew('java.net.MalformedURLException', `"${address}" is not a URL`);
  return new URL(address).pathname;
}

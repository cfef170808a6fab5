import type { JavaClass, SharedJNIEnv } from '@bbmc/general';

export function Java_Strings_greet(_env: SharedJNIEnv, _self: JavaClass, name: string): string {
  return `Hello, ${name}!`;
}

export function Java_Strings_sort(_env: SharedJNIEnv, _self: JavaClass, words: string[], language: string): string[] {
  return words.toSorted(new Intl.Collator(language, { numeric: true }).compare);
}

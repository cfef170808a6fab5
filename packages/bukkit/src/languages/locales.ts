/** `pt-BR` as Minecraft spells it, `pt_br`, or `undefined` if it names no language. */
export function localeName(text: string): string | undefined {
  const name = text.toLowerCase().replaceAll('-', '_');
  return /^[a-z]{2,4}(_[a-z\d]{2,8}){0,2}$/.test(name) ? name : undefined;
}

/** Those of `available` that a reader of this locale understands, the best first: `de_at`, `de`, `de_de`, `de_ch`. */
export function localesFor(locale: string, available: readonly string[]): string[] {
  const [language] = locale.split('_');
  const related = available.filter((name) => name.startsWith(`${language}_`));
  const ranked = new Set([locale, language, `${language}_${language}`, ...related.sort()]);
  return [...ranked].filter((name): name is string => available.includes(name as string));
}

const reserved = ['bukkit', 'minecraft', 'mojang', 'spigot', 'paper'];
const longest = 100;

/** Why a server would refuse a plugin of this name, or nothing if it is fine. */
export function problemWithName(name: string): string | undefined {
  if (reserved.includes(name.toLowerCase())) return `servers reserve the names ${reserved.join(', ')}`;
  const wrong = /[^A-Za-z0-9_.-]/u.exec(name)?.[0];
  if (wrong) return `Bukkit allows only A-Z, a-z, 0-9, "_", "." and "-" in a name, and not ${JSON.stringify(wrong)}`;
  // The server makes a folder of this name, so "." and ".." would be other folders.
  if (!/[A-Za-z0-9]/.test(name)) return 'a name needs a letter or a digit';
  if (name.length > longest) return `a name may have ${longest} characters at most`;
  return undefined;
}

/** The nearest name that has only the characters Bukkit allows. */
export function plainName(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9_.-]+/g, '_');
}

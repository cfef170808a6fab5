import { MavenError } from './errors.js';

const name = String.raw`\w[\w.+-]*`;
const range = String.raw`[[(][\w.+,()[\]-]*[\])]`;
const pattern = new RegExp(`^${name}:${name}(:${name}(:${name})?)?:(${name}|${range})$`);

/** Whether some text is meant as coordinates, right or wrong, and not as a path. */
export function looksLikeCoordinates(text: string): boolean {
  return /^[^/\\:]{2,}:[^/\\]*$/.test(text);
}

/** The coordinates without the spaces around them and in a range. They become a path, so little else is allowed. */
export function checkedCoordinates(text: unknown): string {
  const plain = typeof text === 'string' ? text.trim().replace(/, +/g, ',') : '';
  if (plain.length <= 500 && pattern.test(plain) && !plain.includes('..')) return plain;
  const shown = typeof text === 'string' ? JSON.stringify(text.slice(0, 200)) : String(text);
  const problem = new RegExp(`^${name}:${name}:?$`).test(plain) ? 'has no version' : 'is not the name of a library';
  throw new MavenError(
    'MAVEN_COORDINATES',
    `${shown} ${problem}. Write GROUP:NAME:VERSION, as in com.h2database:h2:2.3.232.`,
  );
}

// A format string declares its arguments: `%.2f` takes no Integer, and `%d` no Double.

import { typeById } from '../reflection/java-type.js';
import type { Member } from '../reflection/member.js';
import { JavaPrimitive } from '../values/typed-values.js';

const FORMATTERS = /^java\.(lang\.String|util\.Formatter|io\.(PrintStream|PrintWriter|Console))$/;
const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)\d*(?:\.\d+)?([tT]?[a-zA-Z%])/g;

/** Whether a method's last parameters are a format of `java.util.Formatter` and its arguments. */
export function takesFormat({ name, owner, descriptor }: Member): boolean {
  if (!(name === 'format' || name === 'printf') || !descriptor.includes('Ljava/lang/String;[Ljava/lang/Object;)'))
    return false;
  return [...typeById(owner).supertypeNames].some((type) => FORMATTERS.test(type));
}

export function typedByFormat(values: readonly unknown[]): readonly unknown[] {
  const [format, given] = values.slice(-2);
  if (typeof format !== 'string' || !Array.isArray(given)) return values;
  const typed: unknown[] = [...given];
  let next = 0;
  let at = -1;
  for (const [, index, flags = '', conversion = ''] of format.matchAll(SPECIFIER)) {
    if (conversion === '%' || conversion === 'n') continue;
    if (!flags.includes('<')) at = index ? Number(index) - 1 : next++;
    const value: unknown = given[at];
    if (typeof value !== 'number') continue;
    // A negative Integer has other digits in `%x` than a Long has, so one that fits stays.
    const wantsLong = /^[tT]./.test(conversion) || (/^[doxX]$/.test(conversion) && !Object.is(value | 0, value));
    if (/^[eEfgGaA]$/.test(conversion)) typed[at] = new JavaPrimitive('double', value);
    else if (wantsLong && Number.isSafeInteger(value)) typed[at] = new JavaPrimitive('long', value);
  }
  return [...values.slice(0, -1), typed];
}

// Turns a filter's notation into a Java predicate.
import { type ClassLike, isJavaClass, isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { typeOfClass } from '../classes/class-object.js';
import { MissingMemberError, ValueLimitError } from '../errors/errors.js';
import { suggestion } from '../errors/nearest.js';
import { isRecord } from '../values/containers.js';
import { Chain } from './chain.js';
import { among, BOUNDS, neverIs, takesRange, within } from './comparisons.js';
import { Narrowing } from './instance-of.js';
import { javaSide, type Test } from './java-side.js';

/** The JVM compiles no method of over 8,000 bytes, and this many tests stay below that. */
const MAX_TESTS = 256;
const MAX_VALUES = 65_536;

/** A `Predicate` for instances of a class. What a getter throws goes to `onFault`, a `Consumer`, and is no match. */
export function compileFilter(type: ClassLike, filter: unknown, onFault: JavaObject): JavaObject {
  const start = Chain.from(type);
  const { Filter, chains } = javaSide();
  return new Filter(chains, new FilterParser(start.label).parse(start, filter, 0), onFault);
}

class FilterParser {
  readonly #conditions = javaSide().Condition;
  readonly #subject: string;
  #tests = 0;
  #values = 0;

  constructor(subject: string) {
    this.#subject = subject;
  }

  parse(chain: Chain, filter: unknown, depth: number): Test {
    chain.checkNesting(depth);
    if (++this.#tests > MAX_TESTS) throw this.#tooMany(MAX_TESTS, 'tests');
    if (filter === undefined) throw chain.mismatch('its filter is undefined. Leave the key out, or give null');
    if (filter === null) {
      if (chain.type.primitive) throw neverIs(chain, null);
      return this.#conditions.isNull();
    }
    if (isJavaClass(filter)) return this.#conditions.at(chain.narrow(typeOfClass(filter)).java, this.#all([]));
    if (filter instanceof Narrowing) {
      const narrowed = chain.narrow(typeOfClass(filter.type));
      return this.#conditions.at(narrowed.java, this.parse(narrowed, filter.inner, depth + 1));
    }
    if (isValue(chain, filter)) return this.#any(among(chain, [filter]));
    if (Symbol.iterator in (filter as object)) return this.#choices(chain, filter as Iterable<unknown>, depth + 1);
    if (!isRecord(filter as object)) throw neverIs(chain, filter);
    return this.#keys(chain, filter as Record<string, unknown>, depth + 1);
  }

  #choices(chain: Chain, choices: Iterable<unknown>, depth: number): Test {
    const values: unknown[] = [];
    const tests: Test[] = [];
    for (const choice of choices) {
      if (!isValue(chain, choice)) tests.push(this.parse(chain, choice, depth));
      else if (++this.#values > MAX_VALUES) throw this.#tooMany(MAX_VALUES, 'values');
      else values.push(choice);
    }
    return this.#any([...among(chain, values), ...tests]);
  }

  #keys(chain: Chain, filter: Readonly<Record<string, unknown>>, depth: number): Test {
    const keys = Object.keys(filter);
    const bounds = takesRange(chain) ? BOUNDS : [];
    const tests = keys.some((key) => bounds.includes(key)) ? [within(chain, filter)] : [];
    for (const key of keys.filter((name) => !bounds.includes(name))) {
      if (key === 'not') {
        tests.push(this.#conditions.not(this.parse(chain, filter.not, depth)));
      } else if (chain.primitiveOrBoxed) {
        const known = [...bounds, 'not'];
        const message = `${chain.label} takes ${known.join(', ')}, and no ${key}.${suggestion(key, known)}`;
        throw new MissingMemberError(chain.type.name, key, message);
      } else {
        const next = chain.follow(key);
        tests.push(this.#conditions.at(next.java, this.parse(next, filter[key], depth)));
      }
    }
    return this.#all(tests);
  }

  #all(tests: Test[]): Test {
    return tests.length === 1 ? (tests[0] as Test) : this.#conditions.all(tests);
  }

  #any(tests: Test[]): Test {
    return tests.length === 1 ? (tests[0] as Test) : this.#conditions.any(tests);
  }

  #tooMany(limit: number, things: string): Error {
    const advice = 'Make the rest of the test in JavaScript.';
    return new ValueLimitError(limit, `The filter of ${this.#subject} has more than ${limit} ${things}. ${advice}`);
  }
}

/** Whether it stands for itself. A Java collection stands for its elements, unless the getter could give it. */
function isValue(chain: Chain, filter: unknown): boolean {
  if (!isJavaObject(filter)) return filter !== undefined && typeof filter !== 'object' && !isJavaClass(filter);
  return filter[TYPE].isSubtypeOf(chain.type) || !filter[TYPE].supertypeNames.has('java.util.Collection');
}

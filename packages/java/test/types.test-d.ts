// libraries.test.ts compiles this under each TypeScript. It is never run.
import { callAsync, cast, implement, importClass, jdouble, jfloat, type SharedJNIEnv } from '@bbmc/general';
import { toJava, toJs } from '@bbmc/java';
import { JavaIOException } from '@bbmc/java/io';
import {
  JavaInteger,
  JavaLangObject,
  JavaMath,
  JavaRunnable,
  JavaString,
  JavaStringBuilder,
  JavaThread,
  type JavaThrowable,
} from '@bbmc/java/lang';
import { JavaBigInteger } from '@bbmc/java/math';
import { JavaDuration } from '@bbmc/java/time';
import {
  JavaAbstractList,
  JavaArrayList,
  JavaArrays,
  type JavaCollection,
  JavaCollections,
  JavaComparator,
  JavaDate,
  type JavaHashMap,
  JavaLinkedHashMap,
  JavaLinkedList,
  JavaList,
  JavaMap,
  JavaOptional,
  type JavaSet,
  JavaTimerTask,
  JavaUUID,
} from '@bbmc/java/util';
import { JavaCompletableFuture, JavaExecutors, JavaTimeUnit } from '@bbmc/java/util/concurrent';
import { JavaFilter } from '@bbmc/java/util/logging';
import { JavaCollectors } from '@bbmc/java/util/stream';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only if the value's type is exactly `Expected`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;
declare const env: SharedJNIEnv;

// A map's types are inferred from what it copies, and it is each of its supertypes.
const map = new JavaLinkedHashMap({ a: 1 });
is<JavaLinkedHashMap<string, number>>()(map);
is<JavaLinkedHashMap<bigint, string>>()(new JavaLinkedHashMap(new Map([[1n, 'a']])));
is<JavaLinkedHashMap<string, number>>()(new JavaLinkedHashMap(map));
export const supertypes: [JavaHashMap<string, number>, JavaMap<string, number>, JavaMap] = [map, map, map];
is<number | null>()(map.get('a'));
is<number>()(map.getOrDefault('a', 0));
is<Map<string, number>>()(new Map(map));
for (const [key, value] of map) is<[string, number]>()([key, value] as [typeof key, typeof value]);
map.put('b', jfloat(1));
map.compute('a', (_, old) => (old === null ? 0 : old + 1));
// @ts-expect-error
map.put('a', 'b');
// @ts-expect-error
map.put(null, 1);
// @ts-expect-error
map.get('a').toFixed();
// @ts-expect-error
map.compute('a', (_, old) => old + 1);
// @ts-expect-error
export const notASet: JavaSet<string> = new JavaArrayList<string>();
// @ts-expect-error
export const notOfNumbers: JavaCollection<number> = new JavaArrayList<string>();
// @ts-expect-error
export const notJava: JavaMap<string, number> = new Map<string, number>();
// @ts-expect-error
new JavaLinkedHashMap<number, number>({ a: 1 });
// @ts-expect-error
map.removeEldestEntry(null);

// Subclasses.
export class Lru<K, V> extends JavaLinkedHashMap<K, V> {
  constructor() {
    super(16, 0.75, true);
  }
  override removeEldestEntry() {
    return this.size() > 100;
  }
}
export class Squares extends JavaAbstractList<number> {
  override get(index: number) {
    return index ** 2;
  }
  override size() {
    return 10;
  }
}
// @ts-expect-error
export class Idle extends JavaRunnable {}

// Overloads.
const list = new JavaArrayList([1, 2]);
is<number>()(list.remove(0));
is<boolean>()(list.remove(cast(1, JavaLangObject)));
is<number>()(JavaMath.max(1, 2.5));
is<bigint>()(JavaMath.max(1n, 2n));
is<number | bigint>()(JavaMath.round(1.5));
is<bigint>()(JavaMath.round(jdouble(1.5)));
is<JavaStringBuilder>()(new JavaStringBuilder().append('a').append(1).append(true).append(list));
is<string>()(JavaString.format('%d', 1));
is<number>()(JavaInteger.parseInt('1'));
is<JavaList<string>>()(JavaArrays.asList(['a'] as string[]));
is<JavaList<string>>()(JavaList.of('a', 'b'));
is<JavaList<number>>()(JavaList.of(1, 2));
is<JavaList<number>>()(JavaList.of(jfloat(1)));
is<JavaMap<string, number>>()(JavaCollections.synchronizedMap(map));

// Type arguments are inferred through supertypes, whatever overloads lie between.
declare function firstOf<T>(elements: JavaCollection<T>): T;
is<string>()(firstOf(new JavaArrayList<string>()));
is<JavaArrayList<string>>()(new JavaArrayList(new JavaLinkedList<string>()));
export function rotate<T>(queue: JavaLinkedList<T>, extra: T): T {
  queue.add(extra);
  return queue.remove();
}

// Functions, streams and futures.
is<JavaList<string>>()(
  list
    .stream()
    .map((each) => each.toFixed())
    .toList(),
);
is<JavaList<number>>()(list.stream().collect(JavaCollectors.toList()));
list.sort(JavaComparator.comparing((each: number) => -each));
JavaCollections.sort(list);
is<number>()(JavaOptional.of(1).orElse(2));
is<number | null>()(JavaOptional.of(1).orElse(null));
is<string>()(await JavaCompletableFuture.supplyAsync(() => 1).thenApply((each) => each.toFixed()));
is<number>()(
  JavaExecutors.newSingleThreadExecutor()
    .submit(() => 1)
    .get(1, JavaTimeUnit.SECONDS),
);
new JavaThread(() => {});
is<number>()(await callAsync(list, 'size'));
is<unknown>()(await callAsync(list, 'remove', 0));
new JavaCompletableFuture().completeExceptionally(new Error('failed'));
// @ts-expect-error
JavaCollections.sort(new JavaArrayList([new JavaThread()]));

// Classes, by name and by import.
is<JavaUUID>()(importClass('java.util.UUID').randomUUID());
is<JavaUUID>()(JavaUUID.fromRaw(env, list.jniObject()));
is<JavaRunnable>()(implement('java.lang.Runnable', { run() {} }));
is<JavaFilter>()(implement(JavaFilter, (record) => record.getMillis() > 0n));
implement(JavaFilter, { isLoggable: (record) => record.getMillis() > 0n });
implement(JavaComparator, (a: string, b: string) => a.length - b.length);
implement([JavaTimerTask, 'java.lang.AutoCloseable'], { run() {}, close() {} }).close();
implement(JavaMap, { keySet: () => new Set(['a']), size: () => 1 });
implement('com.example.Untyped', { anything: (value: number) => value });
implement(importClass('com.example.Untyped'), { anything: (value: number) => value }).anything(1);
// @ts-expect-error
implement(JavaFilter, () => 'yes');
// @ts-expect-error
implement(JavaFilter, { isLoggable: (record) => record.wings });
// @ts-expect-error
implement('java.util.Map', { size: () => 'many' });

// What is caught is a JavaException, with the Java object inside.
declare const caught: unknown;
declare const cause: JavaThrowable;
if (caught instanceof JavaIOException) {
  is<string | null>()(caught.throwable.getMessage());
  // @ts-expect-error
  caught.getMessage();
}
if (cause instanceof JavaIOException) is<string | null>()(cause.getMessage());

// Deep conversion.
const nested = toJava({ a: [new Set([1])] });
is<Map<string, Set<number>[]>>()(toJs(nested));
is<(string | null)[]>()(toJs([JavaOptional.of<string>('a')]));

// JavaScript's own values.
is<JavaBigInteger>()(new JavaBigInteger(2n ** 70n).add(1n));
// @ts-expect-error
JavaBigInteger.ONE.add(1);
is<JavaDuration>()(JavaDuration.between(new Date(), new Date()));
is<boolean>()(JavaDate.from(new Date()).after(new Date()));
is<JavaArrayList<string>>()(new JavaArrayList(new Map([['a', 1]]).keys()));
// @ts-expect-error A string is no collection.
new JavaArrayList<string>('abc');
// @ts-expect-error Nor is a stream, although it can be iterated.
new JavaArrayList<string>(JavaList.of('a').stream());
new JavaArrayList([1n]).sort((a, b) => a - b);
new JavaArrayList<JavaList<string>>().add(['a']);
// @ts-expect-error The copy would be an ArrayList.
new JavaArrayList<JavaLinkedList<string>>().add(['a']);

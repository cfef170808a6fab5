import { inspect } from 'node:util';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { JavaException } from '@bbmc/general';
import { expect, onTestFinished, test, vi } from 'vitest';
import { caught, env, fixture, java, onThread } from './jvm.js';
import { startProgram } from './program.js';

const Failures = fixture('Failures');
const throwing = (value: unknown) => () => {
  throw value;
};

test('a Java exception keeps its class, message, cause and both stacks', () => {
  const error = caught(() => Failures.nested());
  expect(error).toBeInstanceOf(JavaException);
  expect(error.constructor.name).toBe('JavaException');
  expect([error.className, error.message, `${error.cause}`]).toEqual([
    'java.io.IOException',
    'outer',
    'java.lang.IllegalStateException: inner',
  ]);
  expect(error.stack).toMatch(
    /^java\.io\.IOException: outer\n {4}at fixtures\.Failures\.nested\(Failures\.java:\d+\)\n {4}at .*exceptions\.test\.ts/,
  );
  expect([error instanceof java('lang.Exception'), error instanceof java('lang.RuntimeException')]).toEqual([
    true,
    false,
  ]);
  expect(error.throwable.getCause().getMessage()).toBe('inner');
});

const parseBadly = () => java('lang.Integer').parseInt('x');
const BOTH_STACKS =
  /^java\.lang\.NumberFormatException: For input string: "x"(\n {4}at java\.base.*)+\n {4}at parseBadly .*exceptions\.test\.ts/;

test('no stack is formatted until it is read, and then only once', () => {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const format = vi.fn(prepareStackTrace);
  Error.prepareStackTrace = format;
  onTestFinished(() => {
    Error.prepareStackTrace = prepareStackTrace;
  });
  const [plain, nested] = [caught(parseBadly), caught(() => Failures.nested())];
  const whenCaught = format.mock.calls.length;
  const stacks = [plain.stack, plain.stack, nested.stack, nested.cause.stack];
  expect([whenCaught, format.mock.calls.length, Error.stackTraceLimit]).toEqual([0, 2, stackTraceLimit]);
  expect(stacks[0]).toMatch(BOTH_STACKS);
  expect(stacks[3]).toMatch(/^java\.lang\.IllegalStateException: inner\n.*Failures\.java.*\n.*exceptions\.test\.ts/);
});

test('a stack that is first read later, elsewhere or after a local frame is that of the throw', async () => {
  const [later, elsewhere] = [caught(parseBadly), caught(parseBadly)];
  const framed = env.withLocalFrame(() => caught(parseBadly));
  expect(await onThread(() => elsewhere.stack)).toMatch(BOTH_STACKS);
  expect(later.stack).toMatch(BOTH_STACKS);
  expect(framed.stack).toMatch(BOTH_STACKS);
});

test('an exception that was never read is cloned, posted, listed and inspected with both stacks', () => {
  const { port1, port2 } = new MessageChannel();
  port1.postMessage(caught(parseBadly));
  const listed = caught(parseBadly);
  const copies = [
    structuredClone(caught(parseBadly)),
    receiveMessageOnPort(port2)?.message,
    JSON.parse(JSON.stringify(listed, Object.getOwnPropertyNames(listed))),
  ];
  port1.close();
  for (const { message, stack } of copies) {
    expect(message).toBe('For input string: "x"');
    expect(stack).toMatch(BOTH_STACKS);
  }
  expect(inspect(caught(parseBadly))).toMatch(/Integer\.parseInt[\s\S]*at parseBadly/);
  expect(inspect(caught(() => Failures.nested()))).toContain('IllegalStateException: inner');
});

test("a proxy of an exception, which cannot reach JavaScript's frames, still has Java's", () => {
  const proxy = new Proxy(caught(parseBadly), {});
  expect(proxy.stack).toContain('Integer.parseInt');
  proxy.stack = 'mine';
  expect(proxy.stack).toBe('mine');
});

test('a stack can be replaced, and has as many of the frames of JavaScript as Error.stackTraceLimit asks', () => {
  const recurse = (depth: number): unknown => (depth === 0 ? parseBadly() : [recurse(depth - 1)]);
  const error = caught(() => recurse(Error.stackTraceLimit * 2));
  expect(error.stack.match(/exceptions\.test\.ts/g).length).toBeGreaterThanOrEqual(Error.stackTraceLimit);
  error.stack = 'mine';
  expect(error.stack).toBe('mine');
});

test.each([null, '', 'é😀', 'long '.repeat(20_000)])('message %# of an exception of the JDK arrives whole', (text) => {
  const error = caught(() => java('util.Objects').requireNonNull(null, () => text));
  expect([error.message, 'cause' in error]).toEqual([text ?? '', false]);
});

test('an uncaught exception is printed with both stacks and its cause, through source maps', async () => {
  // Every line of the program is line 1 of original.ts.
  const map = JSON.stringify({ version: 3, sources: ['original.ts'], mappings: 'AAAA;'.repeat(40) });
  const source = `start(); fixture('Failures').nested();\n//# source${'Mapping'}URL=data:application/json;base64,${btoa(map)}`;
  const { code, stderr } = await startProgram(source, { nodeOptions: ['--enable-source-maps'] }).ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /IOException: outer[\s\S]*IllegalStateException: inner\n.*Failures\.java.*\n.*original\.ts:1:1/,
  );
});

test('a circle of causes and a getMessage that throws are survived', () => {
  const error = caught(() => Failures.circular());
  expect([error.message, error.cause.message, error.cause.cause]).toEqual(['first', 'second', undefined]);
  expect(caught(() => Failures.brokenMessage())).toBeInstanceOf(java('lang.RuntimeException'));
});

test("the JVM's own faults are ordinary exceptions", () => {
  expect(caught(() => Failures.endless(0)).className).toBe('java.lang.StackOverflowError');
  expect(caught(() => new (fixture('Heap'))(2 ** 30)).className).toBe('java.lang.OutOfMemoryError');
  expect(caught(() => Failures.Uninitialisable.value).className).toBe('java.lang.ExceptionInInitializerError');
  expect(caught(() => Failures.dereference(null)).className).toBe('java.lang.NullPointerException');
});

test("WebAssembly's traps are still caught, although the JVM handles the same signal", () => {
  // One function, which loads from an empty memory.
  const bytes = Buffer.from(
    '0061736d010000000105016000017f030201000503010000070501016600000a0901070041002802000b',
    'hex',
  );
  const { f } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as any;
  expect(f).toThrow(/out of bounds/);
});

test.each([new TypeError('mine'), 'text', 42, null, undefined, { a: 1 }])(
  'a thrown %s crosses Java and comes back as itself',
  (value) => {
    expect(caught(() => java('util.List').of(1).forEach(throwing(value)))).toBe(value);
    expect(caught(() => Failures.wrap(throwing(value))).cause).toBe(value);
  },
);

test("Java sees a thrown error's message and its JavaScript frames", () => {
  const seen = Failures.catchFrom(throwing(new TypeError('mine')));
  expect([seen instanceof java('lang.RuntimeException'), seen.getMessage()]).toEqual([true, 'TypeError: mine']);
  expect(seen.getStackTrace()[0].getFileName()).toContain('exceptions.test.ts');
});

test('each form of a JavaScript frame reaches Java, and one with no place is left out', () => {
  const error = new Error('mine');
  error.stack = [
    'Error: mine',
    '    at Shop.buy [as sell] (C:\\My plugins (old)\\shop.ts:12:5)',
    '    at file:///srv/main.js:3:14',
    '    at async Promise.all (index 0)',
    '    at Array.map (<anonymous>)',
    '    at huge (main.js:12345678901:1)',
    '    at :1:1',
  ].join('\n');
  const frames = [...Failures.catchFrom(throwing(error)).getStackTrace()]
    .filter((frame) => frame.getClassName() === 'JavaScript')
    .map((frame) => [frame.getMethodName(), frame.getFileName(), frame.getLineNumber()]);
  expect(frames).toEqual([
    ['Shop.buy [as sell]', 'C:\\My plugins (old)\\shop.ts', 12],
    ['<anonymous>', 'file:///srv/main.js', 3],
    ['<anonymous>', '', 1],
  ]);
});

test('a callback can throw a Java exception, checked or not, and Java catches that very object', () => {
  const exception = new (java('io.IOException'))('io');
  expect(Failures.catchFrom(throwing(exception))).toBe(exception);
  expect(Failures.catchFrom(() => env.throw(exception))).toBe(exception);
  expect(`${Failures.catchFrom(() => env.throwNew('java/lang/ArithmeticException', 'no'))}`).toBe(
    'java.lang.ArithmeticException: no',
  );
  expect(`${Failures.catchFrom(() => Failures.nested())}`).toBe('java.io.IOException: outer');
  expect(env.toThrowable(caught(() => env.throw(exception)))).toBe(exception);
});

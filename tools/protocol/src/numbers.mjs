// The numbers that more than one language uses. A name's value is its place in the list, unless it is given.

/** @typedef {'typescript' | 'java' | 'cpp'} Language */
/** @typedef {{ name: string, value: number, doc?: string | undefined }} Constant */
/** @typedef {{ doc: string, languages: Language[], constants: Constant[] }} Group */

/**
 * @param {string} doc
 * @param {Language[]} languages
 * @param {(string | [name: string, value: number | undefined, doc?: string])[]} entries
 * @returns {Group}
 */
function group(doc, languages, entries) {
  const constants = entries.map((entry, place) => {
    const [name, value = place, about] = typeof entry === 'string' ? [entry] : entry;
    return { name, value, doc: about };
  });
  return { doc, languages, constants };
}

/** @type {(name: string, doc: string) => [string, undefined, string]} */
const next = (name, doc) => [name, undefined, doc];

/** @type {Language[]} */
const FRAME = ['typescript', 'java'];
/** @type {Language[]} */
const ADDON = ['java', 'cpp'];

/** @type {Record<string, Group>} */
export const numbers = {
  Header: group("The frame's first fields. A position counts 32-bit integers.", FRAME, [
    next('TARGET', "An invoker's number, the complement of an operation's, or in a callback the peer's."),
    next('MODE', "A call's mode. In a callback the method's number, or for a void method the complement of it."),
    'COUNT',
    next('SHARED', 'How many callbacks any thread may call.'),
    'PRESSURE',
    next('DRAIN', 'Microtasks are to run as soon as the outermost callback returns.'),
    next('THREAD', 'The number of the thread that has the turn. That of the event loop is zero.'),
    next('VISITED', 'Another thread has the turn, or has ever called a callback that was confined to the event loop.'),
    next('END', 'Where the values start.'),
  ]),
  Mode: group('How a call is made, and how its result comes back.', FRAME, [
    'PLAIN',
    ['RELEASING', 1, "V8's lock is given up meanwhile."],
    ['RELEASABLE', 2, "V8's lock is kept, but Java may give it up in the middle of the call."],
    ['AS_OBJECT', 4, 'A string, a box or an array comes back as a Java object too.'],
    ['AS_TEMPORARY', 8],
    ['LIVE_ARRAYS', 16],
    ['ASYNC', 32],
  ]),
  Tag: group("The low byte of a value's first word in the frame.", FRAME, [
    ...['VOID', 'NULL', 'BOOLEAN', 'BYTE', 'CHAR', 'SHORT', 'INT', 'LONG', 'FLOAT', 'DOUBLE', 'STRING', 'TEMPORARY'],
    ...['OBJECT', 'NEW_OBJECT', 'CLASS', 'LONG_STRING', 'ARRAY', 'THROWN', 'FAILED', 'STRINGS'],
  ]),
  Limit: group('Sizes.', FRAME, [
    ['FRAME_BYTES', 64 * 1024],
    ['INLINE_CHARS', 4096, 'A longer string crosses by a handle.'],
    ['STRINGS_END', 15_000, 'Strings stop at this position, which leaves room for the longest argument list.'],
    ['VALUES', 250, 'How many elements of an array JavaScript sends at once.'],
    ['FIRST_HANDLE', 256, 'JavaScript uses the numbers below for its batches of young wrappers.'],
  ]),
  Pressure: group("Which of V8's collections Java's heap needs.", FRAME, ['NONE', 'MINOR', 'MAJOR']),

  Action: group('What Java enters V8 for.', ADDON, ['DISPATCH', 'DRAIN', 'PUMP', 'FOLLOW']),
  Outcome: group('What came of that.', ADDON, ['DONE', 'NO_STACK', 'TERMINATED', 'ENDING', 'ABANDONED']),
  Return: group('What happened to a thread while it was in a Java call.', ADDON, [
    'PLAIN',
    next('STEPPED_OUT', "Java gave up V8's lock in the middle of the call."),
    next('RESTED', 'A visitor was seen to wait.'),
    'REALM_ENDED',
    next('JVM_FAILED', 'The call did not return normally.'),
  ]),
  Doing: group('What a realm is doing. Any greater value is the number of the Java call that it is in.', ADDON, [
    'IDLE',
    'SCRIPT',
  ]),
  Wakefulness: group('What the system says of a thread.', ADDON, [
    'UNKNOWN',
    next('AWAKE', 'It runs, or could.'),
    'ASLEEP',
  ]),
};

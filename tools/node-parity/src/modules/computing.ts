import assert from 'node:assert';
import strict from 'node:assert/strict';
import { Blob, transcode } from 'node:buffer';
import { Console } from 'node:console';
import constants from 'node:constants';
import crypto from 'node:crypto';
import path from 'node:path';
import posix from 'node:path/posix';
import win32 from 'node:path/win32';
import { parse } from 'node:querystring';
import { PassThrough } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { domainToASCII, pathToFileURL } from 'node:url';
import { callbackify, inspect, promisify } from 'node:util';
import { isProxy } from 'node:util/types';
import { failureOf, type Probes } from '../probe.js';

export const computing: Probes = {
  'assert: a difference throws': () => failureOf(() => assert.deepEqual([1], [2])),
  'assert/strict: types must match': () => failureOf(() => strict.equal(1, '1')),
  'buffer: text is transcoded, and a blob is read': async () => [
    transcode(Buffer.from('é'), 'utf8', 'latin1').toString('hex'),
    await new Blob(['a', 'b']).text(),
  ],
  'console: one of its own writes to a stream': () => {
    const stdout = new PassThrough();
    new Console({ stdout }).table([{ a: 1 }]);
    return String(stdout.read());
  },
  'constants: they are the system’s': () => [constants.O_RDWR, constants.ENOENT],
  'crypto: keys are derived, made and used in the thread pool': async () => {
    const { privateKey, publicKey } = await promisify(crypto.generateKeyPair)('ec', { namedCurve: 'P-256' });
    const data = await promisify(crypto.randomBytes)(16);
    const signature = await promisify(crypto.sign)('sha256', data, privateKey);
    const derived = await promisify(crypto.pbkdf2)('password', 'salt', 1000, 8, 'sha256');
    return [crypto.verify('sha256', data, publicKey, signature), derived.toString('hex')];
  },
  'crypto: the web API digests, and OpenSSL’s errors arrive': async () => [
    Buffer.from(await crypto.subtle.digest('SHA-256', Buffer.from('abc'))).toString('hex'),
    await failureOf(() => crypto.createPrivateKey('not a key')),
  ],
  'path: names are joined': () => path.join('a', '..', 'b', 'c'),
  'path/posix: names are joined': () => posix.join('a', 'b'),
  'path/win32: names are joined': () => win32.join('a', 'b'),
  'punycode: a name is encoded': async () => (await import('node:punycode')).toASCII('zoë'),
  'querystring: a query is parsed': () => parse('a=1&a=2&b=%C3%AB'),
  'string_decoder: a character may be split': () => {
    const decoder = new StringDecoder();
    return [decoder.write(Buffer.of(0xc3)), decoder.write(Buffer.of(0xab))];
  },
  'url: names and paths are converted': () => [domainToASCII('zoë.test'), pathToFileURL('/a b').pathname],
  'util: values are shown, and functions converted': async () => [
    inspect(new Map([[1, { a: [2n] }]])),
    await promisify(callbackify(async () => 'there and back'))(),
    new TextDecoder('shift_jis').decode(Uint8Array.of(0x8e, 0x52)),
  ],
  'util/types: a proxy is told apart': () => [isProxy(new Proxy({}, {})), isProxy({})],
};

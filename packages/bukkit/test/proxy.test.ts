import { JavaByteArrayOutputStream, JavaDataOutputStream } from '@bbmc/java/io';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connectProxy } from '../src/messaging/proxy.js';
import { encodeFields, FieldReader } from '../src/messaging/wire.js';

function writtenByJava(...fields: (string | Uint8Array)[]) {
  const bytes = new JavaByteArrayOutputStream();
  const out = new JavaDataOutputStream(bytes);
  for (const field of fields) {
    if (typeof field === 'string') out.writeUTF(field);
    else {
      out.writeShort(field.length);
      out.write(field);
    }
  }
  return Buffer.from(bytes.toByteArray());
}

function proxyThrough(carrier?) {
  const stop = vi.fn();
  const channel = { send: vi.fn(), on: () => stop };
  return { proxy: connectProxy(channel, () => carrier), sent: channel.send.mock.calls, stop };
}

test("any string is written and read as Java's DataOutput does", () => {
  const units = fc.array(fc.oneof(fc.nat(0xffff), fc.constantFrom(0, 0x7f, 0x80, 0x7ff, 0x800, 0xd800)));
  fc.assert(
    fc.property(units, (codes) => {
      const text = String.fromCharCode(...codes);
      expect(encodeFields(text)).toEqual(writtenByJava(text));
      expect(new FieldReader(writtenByJava(text)).text()).toBe(text);
    }),
    { seed: 1 },
  );
});

test('a player is moved through their own connection, and other messages go through anyone', () => {
  const { proxy, sent } = proxyThrough('anyone');
  proxy.connect('Steve' as any, 'lobby');
  proxy.tell('Alex', 'Hi');
  proxy.forward('ALL', 'news', Uint8Array.of(1, 255));
  expect(sent).toEqual([
    ['Steve', writtenByJava('Connect', 'lobby')],
    ['anyone', writtenByJava('Message', 'Alex', 'Hi')],
    ['anyone', writtenByJava('Forward', 'ALL', 'news', Uint8Array.of(1, 255))],
  ]);
  expect(() => proxy.forward('ALL', 'news', new Uint8Array(32_768))).toThrow('may take 32767 bytes');
});

test('a question fails with nobody to carry it, and when no answer comes', async () => {
  await expect(proxyThrough().proxy.servers()).rejects.toThrow('no player is online');
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { proxy, stop } = proxyThrough('anyone');
  const asked = proxy.serverName();
  vi.runAllTimers();
  await expect(asked).rejects.toThrow('The proxy did not answer GetServer');
  expect(stop).toHaveBeenCalled();
});

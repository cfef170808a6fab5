import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { onBothServers } from '../both-servers.js';
import { compileFixture, pluginsFolder, probeYaml, startJava } from './plain-java.js';

const plain = (name: string, more = '') => `name: ${name}\nversion: '1'\nmain: fixture.Plain\n${more}`;
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

let crowd;
let probe;
beforeAll(async () => {
  await compileFixture();
  probe = pluginsFolder({ probe: probeYaml });
  crowd = pluginsFolder({
    a: plain('Shop', 'depend: [Economy]\nsoftdepend: [Maps, Absent]'),
    b: `\ufeff${plain('Bank', 'provides: [Economy]').replaceAll('\n', '\r\n')}`,
    c: plain('Maps'),
    d: plain('Early', 'load: STARTUP\nloadbefore: [Bank]'),
    e: plain('Needy', 'depend: [Absent]'),
    f: plain('Faulty'),
    g: 'name: Mainless\nversion: "1"',
    h: plain('Lost').replace('Plain', 'Nowhere'),
    i: plain('Faulty'),
    k: Buffer.from(plain('Latin', 'description: café au lait'), 'latin1'),
  });
  writeFileSync(join(crowd, 'j.jar'), 'not a zip');
});

onBothServers((kind) => {
  describe('with many plugins', () => {
    let run;
    beforeAll(async () => {
      run = await (await startJava(kind, crowd)).end(utf16('plugins\r\nsim join Zoë\r\n'));
    });
    const order = (what: string) => [...run.output.matchAll(new RegExp(`\\[(\\w+)] ${what}`, 'g'))].map(([, n]) => n);

    test('they load after what they depend on, and are disabled in reverse at the end of the input', () => {
      expect(order('loaded')).toEqual(['Maps', 'Early', 'Bank', 'Shop', 'Faulty']);
      expect(order('disabled on Server thread')).toEqual(['Faulty', 'Shop', 'Bank', 'Early', 'Maps']);
      expect(run.code).toBe(0);
    });

    test('STARTUP plugins are enabled before there is a world', () => {
      expect(order('enabled with 0 worlds')).toEqual(['Early']);
      expect(order('enabled with 1 worlds')).toEqual(['Maps', 'Bank', 'Shop']);
    });

    test('each jar that cannot be loaded is named with its reason', () => {
      expect(run.output.match(/(?<=\[ERROR] Could not load ).*/g).sort()).toEqual([
        'e.jar: Needy depends on Absent, which is not loaded',
        'g.jar: its plugin.yml is wrong: main is not defined',
        'h.jar: its main class fixture.Nowhere is not in the jar',
        'i.jar: another plugin is already named Faulty',
        expect.stringMatching(/^j.jar: it cannot be read as a jar/),
        'k.jar: its plugin.yml is not UTF-8',
      ]);
    });

    test('one that throws in onEnable is disabled', () => {
      expect(run.output).toContain('Error while enabling Faulty v1');
      expect(run.output).toContain('Plugins (5): Maps, Early, Bank, Shop, Faulty (disabled)');
    });

    test('input in UTF-16 with CRLF reads like plain input', () => {
      expect(run.output).toContain('[WARN] Zoë is not');
    });
  });

  test('stop ends the server, even while a task keeps posting itself, and later lines do not run', async () => {
    const { code, output } = await (await startJava(kind, probe)).end(
      '\ufeffprobe flood\necho early\nstop\necho late\n',
    );
    expect(output).toContain('echo [early]');
    expect(output).not.toContain('late');
    expect(output).toContain('[Probe] disabled on Server thread');
    expect(code).toBe(0);
  });

  test.skipIf(process.platform === 'win32')('real ticks pass by themselves, and a signal stops in order', async () => {
    const server = await startJava(kind, probe, '--ticks', 'real');
    server.child.stdin.write('probe later\n');
    await server.waitFor('three ticks passed');
    server.child.kill('SIGTERM');
    expect((await server.closed).output).toMatch(/\[\d\d:\d\d:\d\d INFO] \[Probe] disabled on Server thread/);
  });

  test('System.exit on the server thread still disables the plugins', async () => {
    const { code, output } = await (await startJava(kind, probe)).end('probe exit\n');
    expect(output).toContain('[Probe] disabled');
    expect(code).toBe(7);
  });

  test('a wrong option is refused', async () => {
    expect(await (await startJava(kind, probe, '--ticks', 'fast')).closed).toEqual({
      code: 2,
      output: expect.stringContaining('--ticks cannot be fast. The options are'),
    });
  });
});

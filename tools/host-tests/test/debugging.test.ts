import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { dev, plugin } from './console.js';

/** A client of the inspector protocol, which is what Chrome DevTools and VS Code speak. */
async function attach(url: string) {
  const socket = new WebSocket(url);
  onTestFinished(() => socket.terminate());
  const received: any[] = [];
  socket.on('message', (data) => received.push(JSON.parse(data.toString())));
  await once(socket, 'open');
  const first = (wanted: (message: any) => boolean) => vi.waitUntil(() => received.find(wanted), 60_000);
  let last = 0;
  const send = async (method: string, params = {}) => {
    const id = ++last;
    socket.send(JSON.stringify({ id, method, params }));
    return (await first((message) => message.id === id)).result;
  };
  return { send, first };
}

test('a debugger stops at a line of a .ts handler, for longer than the watchdog would allow', async () => {
  const source = plugin(`
    plugin.on(BlockBreakEvent, (event) => {
      const name: string = event.getPlayer().getName();
      console.log('handled for', name);
    });`);
  const { child, run, until, stop } = dev(
    { 'guard.ts': source },
    { args: ['--inspect=127.0.0.1:0'], settings: { 'watchdog-seconds': 2 } },
  );
  const [, url] = await until(/\[guard\] A debugger can attach at (\S+)/);
  const { send, first } = await attach(url);
  await send('Debugger.enable');
  const { params: script } = await first(
    ({ method, params }) => method === 'Debugger.scriptParsed' && params.url.endsWith('plugin.mjs'),
  );

  const mapUrl = new URL(script.sourceMapURL, script.url);
  const map = new SourceMap(
    mapUrl.protocol === 'data:' ? await (await fetch(mapUrl)).json() : JSON.parse(readFileSync(mapUrl, 'utf8')),
  );
  const origins = Array.from({ length: script.endLine }, (_, line) => map.findEntry(line, 1000) as any);
  const lineNumber = origins.findIndex(
    (origin) => origin.originalSource?.endsWith('guard.ts') && origin.originalLine === 2,
  );
  await send('Debugger.setBreakpointByUrl', { url: script.url, lineNumber });

  child.stdin.write('sim join Steve\nsim break Steve 0 64 0\n');
  const { callFrameId } = (await first(({ method }) => method === 'Debugger.paused')).params.callFrames[0];
  const { result } = await send('Debugger.evaluateOnCallFrame', {
    callFrameId,
    expression: 'name + event.getBlock().getY()',
  });
  expect(result.value).toBe('Steve64');
  await setTimeout(3000);
  await send('Debugger.resume');
  await until('handled for Steve');

  // An attached debugger holds up neither a reload nor the stop.
  const [, next] = /attach at (\S+)[\s\S]*Reloaded guard/.exec(await run('bbmc reload guard'))!;
  await (await attach(next)).send('Debugger.enable');
  expect(await stop()).not.toMatch(/ERROR|WARN/);
});

test('a profile and the status show where the time goes', async () => {
  const { run, stop } = dev({
    'busy.ts': plugin(
      `function burn() { for (const end = Date.now() + 500; Date.now() < end; ); } plugin.command('burn', burn);`,
    ),
  });
  const output = await run('bbmc profile busy 600', 'burn', 'bbmc profile busy', 'bbmc status busy');
  const { nodes, samples } = JSON.parse(readFileSync(/Wrote (.*\.cpuprofile)/.exec(output)![1], 'utf8'));
  const burn = nodes.find((node: any) => node.callFrame.functionName === 'burn');
  expect(samples.filter((id: number) => id === burn.id || burn.children?.includes(id)).length).toBeGreaterThan(0);
  expect(Number(/([\d.]+) ms per tick/.exec(output)![1])).toBeGreaterThan(0);
  await stop();
});

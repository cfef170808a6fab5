// `npm start`: runs examples/hello on the sandbox, and plays a short scene on its console.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from './workspace.mjs';

/** Each console command, and how the last line of its answer looks. */
const scene = /** @type {const} */ ([
  ['sim join Steve', /Steve joined/],
  ['sim hold Steve DIAMOND_PICKAXE', /Steve .*DIAMOND_PICKAXE/],
  ['sim break Steve 0 64 0', /the block is now/],
  ['sim run Steve hello', /\[to Steve]/],
]);

const interactive = process.stdin.isTTY && process.stdout.isTTY;
const folder = mkdtempSync(join(tmpdir(), 'bbmc-demo-'));
const command = ['dev', join(root, 'examples', 'hello'), '--server', 'sandbox', '--dir', folder];
const ticks = interactive ? ['--server-arg', '--ticks', '--server-arg', 'real'] : ['--no-watch'];

console.log('Running examples/hello/src/index.ts on the sandbox, a simulated server that needs no download.\n');
const server = spawn(process.execPath, [join(root, 'tools', 'cli', 'bin', 'bbmc.js'), ...command, ...ticks], {
  stdio: ['pipe', 'pipe', 'inherit'],
});
// The server may have stopped by the time that a line is typed.
server.stdin.on('error', () => {});
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => server.stdin.end());

let played = 0;
/** @type {RegExp | undefined} */
let awaited = /\bDone\b/;
createInterface({ input: server.stdout }).on('line', (line) => {
  console.log(line);
  if (awaited?.test(line)) playNext();
});

function playNext() {
  const [line, answer] = scene[played++] ?? [];
  awaited = answer;
  if (line) {
    console.log(`> ${line}`);
    server.stdin.write(`${line}\n`);
    return;
  }
  console.log('\nJava fired BlockBreakEvent, and TypeScript cancelled it on the same thread, so the block stayed.');
  if (!interactive) return void server.stdin.end();
  console.log('The console is yours: try "help" or "stop", or edit the plugin and save it.\n');
  process.stdin.pipe(server.stdin);
}

server.on('close', (code) => {
  rmSync(folder, { recursive: true, force: true });
  if (interactive) process.stdin.destroy();
  process.exitCode = code ?? 1;
});

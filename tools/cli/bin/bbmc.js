#!/usr/bin/env node
// Checked before anything else loads, because an old Node would fail with an error that names no cause.
const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`bbmc needs Node 20.19 or newer, and this is ${process.versions.node}.`);
  process.exit(1);
}

// No top-level await: a server's promise may never settle, because the JVM ends the process.
import('../dist/main.js').then(({ main }) => main(process.argv.slice(2)));

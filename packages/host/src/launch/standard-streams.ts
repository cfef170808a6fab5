/** Leaves the console as Java expects to find it, whatever Node has done with it, such as asking a question. */
export function handOverStandardStreams(): void {
  // After `/restart` nobody reads these. Java takes no notice of that, and Node would end the process.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  if (process.platform === 'win32') return;
  // Node makes its input non-blocking when it is first touched, and Java then takes "nothing typed yet" for a failure.
  // Touching it here means that nothing later is the first.
  const input = process.stdin.pause() as { _handle?: { setBlocking?(blocking: boolean): void } };
  input._handle?.setBlocking?.(true);
}

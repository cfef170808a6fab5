import { BbmcError } from '@bbmc/native';

/** Where the first plugin's debugger listens. Each further plugin takes the next port. Port 0 is any free one. */
export interface InspectAddress {
  /** The address to listen on: 127.0.0.1 unless given. */
  readonly host?: string;
  /** The port to listen on: 9229 unless given. */
  readonly port?: number;
}

/** Reads the value of `--inspect`: `PORT`, `HOST:PORT`, `HOST` or nothing. */
export function parseInspect(text: string): InspectAddress {
  const [whole, onlyPort, host, port = onlyPort] =
    /^(?:(\d*)|(\[[\da-f:]+\]|[a-z\d][\w.-]*)(?::(\d+))?)$/i.exec(text) ?? [];
  if (whole === undefined || Number(port) > 65_535) {
    throw new BbmcError('INSPECT_ADDRESS', `--inspect takes PORT or HOST:PORT, such as 9229, and not "${text}".`);
  }
  return { ...(host && { host: host.replace(/^\[|\]$/g, '') }), ...(port && { port: Number(port) }) };
}

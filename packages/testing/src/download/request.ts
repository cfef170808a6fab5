import http, { type IncomingMessage } from 'node:http';
import { DownloadError } from './errors.js';

const mostRedirects = 5;
const unreachable = ['ENOTFOUND', 'EAI_AGAIN', 'ENETUNREACH', 'EHOSTUNREACH', 'ENETDOWN', 'ECONNREFUSED'];

/** One attempt at a GET, through the user's proxy. It resolves with a successful response, whose body is yet to come. */
export async function get(url: URL, stallMs: number): Promise<IncomingMessage> {
  let at = url;
  for (let redirects = 0; redirects <= mostRedirects; redirects++) {
    const response = await send(at, stallMs);
    const { statusCode: status = 0, statusMessage, headers } = response;
    if (status === 200) return response;
    response.destroy();
    if (status < 300 || status >= 400 || !headers.location) {
      throw new DownloadError('DOWNLOAD_HTTP', `${at.host} answered ${status} ${statusMessage}`.trim(), status);
    }
    const next = new URL(headers.location, at);
    if (next.protocol !== 'https:' && next.protocol !== at.protocol) {
      throw new DownloadError('DOWNLOAD_HTTP', `${at.host} redirects to an insecure address`, status);
    }
    at = next;
  }
  throw new DownloadError('DOWNLOAD_HTTP', `${url.host} redirects more than ${mostRedirects} times`);
}

async function send(url: URL, stallMs: number): Promise<IncomingMessage> {
  const client = url.protocol === 'https:' ? await import('node:https') : http;
  const proxy = (await import('proxy-from-env')).getProxyForUrl(url.href);
  const connecting = new AbortController();
  const agent = proxy
    ? new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, { signal: connecting.signal })
    : false;
  // Only its host is shown, because a proxy's address may hold a password.
  const peer = proxy ? `the proxy ${new URL(proxy).host}` : url.host;

  return new Promise((resolve, reject) => {
    const headers = { 'user-agent': `bbmc (Minecraft plugins in TypeScript; Node ${process.versions.node})` };
    const request = client.get(url, { agent, headers });
    const silence = setTimeout(() => {
      reject(new DownloadError('DOWNLOAD_OFFLINE', `${peer} does not answer`));
      connecting.abort();
      request.destroy();
    }, stallMs);
    request.on('response', (response) => {
      clearTimeout(silence);
      response.socket.setTimeout?.(stallMs, () => response.destroy(new Error('the transfer stalled')));
      resolve(response);
    });
    request.on('error', (error: NodeJS.ErrnoException) => {
      clearTimeout(silence);
      const offline = unreachable.includes(error.code ?? '') || error.code === 'ETIMEDOUT';
      reject(offline ? new DownloadError('DOWNLOAD_OFFLINE', `${peer} cannot be reached (${error.code})`) : error);
    });
  });
}

import '../internal.js';

export { openProxy } from '../messaging/open-proxy.js';

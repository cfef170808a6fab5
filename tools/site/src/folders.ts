import { fileURLToPath } from 'node:url';

const folder = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const repository = folder('../../..');
export const theme = folder('../theme');
export const dist = folder('../dist');
/** Inside this package, so that staged pages find Vue and VitePress. */
export const cache = folder('../.cache');

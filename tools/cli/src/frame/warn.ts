import { paint } from './colour.js';

export function warn(text: string): void {
  console.error(`${paint('yellow', 'warning:', 2)} ${text}`);
}

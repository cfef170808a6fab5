import { type Canvas, createCanvas, loadImage } from '@napi-rs/canvas';
import { hashRaw } from '@node-rs/argon2';
import { rolldown } from 'rolldown';
import { collectUntil, failureOf, type Probes } from '../probe.js';

export function paintedCanvas(side: number): Canvas {
  const canvas = createCanvas(side, side);
  canvas.getContext('2d').fillRect(0, 0, side, side);
  return canvas;
}

export const napiRs: Probes = {
  '@node-rs/argon2: an async task gives a buffer, and another fails': async () => [
    (await hashRaw('example', { salt: Buffer.from('sixteen bytes...'), memoryCost: 64 })).toString('hex'),
    await failureOf(() => hashRaw('example', { salt: Buffer.of(1) })),
  ],
  '@napi-rs/canvas: methods make instances of other classes, and work in the thread pool': async () => {
    const canvas = createCanvas(4, 4);
    const context = canvas.getContext('2d');
    const gradient = context.createLinearGradient(0, 0, 4, 0);
    gradient.addColorStop(0, 'red');
    context.fillStyle = gradient;
    context.fillRect(0, 0, 4, 4);
    const image = await loadImage(await canvas.encode('png'));
    return [image.width, [...context.getImageData(0, 0, 1, 1).data]];
  },
  '@napi-rs/canvas: the finalizer of a dropped canvas gives its memory back': async () => {
    const side = 5000;
    // Reading a pixel makes it paint.
    paintedCanvas(side).getContext('2d').getImageData(0, 0, 1, 1);
    let last = process.memoryUsage.rss();
    await collectUntil(() => {
      const before = last;
      last = process.memoryUsage.rss();
      return before - last > side * side * 3;
    });
    return 'given back';
  },
  'rolldown: Tokio’s threads call thread-safe functions, and await their promises': async () => {
    const modules: Record<string, string> = { main: 'export { default } from "answer";', answer: 'export default 42;' };
    const bundle = await rolldown({
      input: 'main',
      plugins: [{ name: 'probe', resolveId: (id) => `\0${id}`, load: async (id) => modules[id.slice(1)] }],
    });
    const { output } = await bundle.generate({ minify: true });
    await bundle.close();
    return output[0].code;
  },
};

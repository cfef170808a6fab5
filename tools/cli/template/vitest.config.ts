import { bbmc } from '@bbmc/testing/vitest';
import { defineConfig } from 'vitest/config';

export default defineConfig({ plugins: [bbmc()] });

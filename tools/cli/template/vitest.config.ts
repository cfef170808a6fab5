import { bbmc } from '@bbmc/testing/vitest';
import { defineConfig } from 'vitest/config';

// Tests run on mockbukkit, which has most of the API, or on the small sandbox where its jars cannot be had.
export default defineConfig({ plugins: [bbmc({ server: 'auto' })] });

import { defineConfig } from 'vite';
import { bundledText } from '../scripts/bundled-text.ts';

export default defineConfig({
  root: import.meta.dirname,
  base: './',
  logLevel: 'error',
  plugins: [bundledText()],
  worker: { format: 'es' },
});

import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { reference } from './reference-plugin.ts';

export default defineConfig({
  // Relative addresses let the built site be served from any folder.
  base: './',
  plugins: [react(), reference()],
  // The packages resolve to their sources, so that starting needs no build.
  resolve: { tsconfigPaths: true },
  // The scan for dependencies skips workers, and finding one late reloads the page.
  optimizeDeps: { entries: ['index.html', 'src/jobs/worker.ts'] },
  worker: { format: 'es' },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
});

import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

const ENCODERS = { br: promisify(brotliCompress), gz: promisify(gzip) };

/** Compresses once, here, so that the server never has to. It fills in index.html per response, so that is left. */
const precompress = (): Plugin => ({
  name: 'precompress',
  async writeBundle({ dir = '.' }) {
    const names = (await readdir(dir, { recursive: true })).filter((name) => /\.(?:js|css|svg)$/.test(name));
    const copies = names.flatMap((name) =>
      Object.entries(ENCODERS).map(async ([suffix, encode]) =>
        writeFile(join(dir, `${name}.${suffix}`), await encode(await readFile(join(dir, name)))),
      ),
    );
    await Promise.all(copies);
  },
});

export default defineConfig({
  // Relative addresses follow the page's <base>, so one build works under any sub-path.
  base: './',
  plugins: [react(), precompress()],
  build: {
    outDir: '../../dist/public',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    // However the code is split, zod must be configured before any schema is built.
    rolldownOptions: { output: { strictExecutionOrder: true } },
  },
  server: { proxy: { '/api': `http://127.0.0.1:${process.env.DOGEAR_PORT ?? 8080}` } },
});

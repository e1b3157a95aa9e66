import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, transformWithOxc } from 'vite';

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

/** Tells the service worker which files make up this release. Any change to them changes it, so browsers update. */
const serviceWorker = (): Plugin => ({
  name: 'service-worker',
  enforce: 'post',
  async generateBundle(_options, bundle) {
    const path = join(import.meta.dirname, 'src/worker/service-worker.ts');
    const { code } = await transformWithOxc(await readFile(path, 'utf8'), path);
    const { 'index.html': page, ...assets } = bundle;
    const entry = Object.values(assets).find((file) => file.type === 'chunk' && file.isEntry)?.fileName;
    if (!entry || page?.type !== 'asset') throw new Error('The build has no page or no entry script.');
    const files = Object.keys(assets).toSorted();
    const id = createHash('sha256').update(page.source).update(files.join()).update(code).digest('hex').slice(0, 16);
    // It imports nothing, so it can be a classic script, which every browser takes.
    const source = `const RELEASE = ${JSON.stringify({ id, entry, files })};\n${code.replace('export {};', '')}`;
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
});

export default defineConfig({
  // Relative addresses follow the page's <base>, so one build works under any sub-path.
  base: './',
  plugins: [react(), serviceWorker(), precompress()],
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

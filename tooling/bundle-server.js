import { basename } from 'node:path';
import { build } from 'rolldown';
import { globSync } from 'tinyglobby';
import manifest from '../package.json' with { type: 'json' };
import { ROOT } from '../scripts/lib/run.js';

// Native modules cannot be bundled, which is why they are the published package's only dependencies.
const NATIVE_MODULES = Object.keys(manifest.dependencies);

const workers = globSync('{apps,packages}/*/src/**/*.worker.ts', { cwd: ROOT });

await build({
  cwd: ROOT,
  input: {
    main: 'apps/cli/src/main.ts',
    ...Object.fromEntries(workers.map((file) => [basename(file, '.ts'), file])),
  },
  platform: 'node',
  tsconfig: 'tsconfig.json',
  external: NATIVE_MODULES,
  onLog(level, log, report) {
    if (log.code !== 'UNRESOLVED_IMPORT') report(level, log);
    // Libraries name optional peers that they load only for features we do not use. Our own imports must resolve.
    else if (!log.id?.includes('node_modules')) report('error', log);
  },
  output: {
    dir: 'dist/server',
    cleanDir: true,
    // Nest tells providers apart by class name, and stack traces should stay readable.
    keepNames: true,
    // V8 keeps every loaded source in memory, at two bytes a character if a single one is not ASCII.
    minify: { compress: false, mangle: false, codegen: { removeWhitespace: true, asciiOnly: true } },
    comments: false,
  },
});

import { basename } from 'node:path';
import { defineConfig } from 'rolldown';
import { globSync } from 'tinyglobby';
import manifest from '../package.json' with { type: 'json' };
import { ROOT } from '../scripts/lib/run.js';

// Native modules cannot be bundled, which is why they are the published package's only dependencies.
const NATIVE_MODULES = Object.keys(manifest.dependencies);

// Nest and the MongoDB driver look for these only when a feature that Dogear does not use asks for them.
const OPTIONAL_PEERS = [
  /^@nestjs\/(microservices|websockets|platform-express)/,
  /^class-(validator|transformer)/,
  /^@fastify\/(static|view)$/,
  /^(kerberos|snappy|socks|gcp-metadata|mongodb-client-encryption)$/,
  /^(@mongodb-js\/zstd|@aws-sdk\/credential-providers)$/,
];

const workers = globSync('apps/*/src/**/*.worker.ts', { cwd: ROOT });

export default defineConfig({
  cwd: ROOT,
  input: {
    main: 'apps/cli/src/main.ts',
    ...Object.fromEntries(workers.map((file) => [basename(file, '.ts'), file])),
  },
  platform: 'node',
  tsconfig: 'tsconfig.json',
  external: [...NATIVE_MODULES, ...OPTIONAL_PEERS],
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

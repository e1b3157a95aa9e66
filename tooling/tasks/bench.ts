// npm run bench -- [FLAGS], which docs/performance.md lists.
import { runBenchmark } from '../../bench/main.ts';
import { build } from '../../scripts/lib/build.js';

build();
await runBenchmark(process.argv.slice(2));

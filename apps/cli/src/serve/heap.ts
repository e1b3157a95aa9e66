import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** By how much the old generation may grow before it is collected. V8 would let it quadruple. */
const GROWTH_PERCENT = 50;
/** Both halves of the young generation together. V8 would take 32 MB, and on later versions of Node far more. */
const YOUNG_BYTES = 16 * 1024 * 1024;

const youngSize = (): number =>
  getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')?.space_size ?? 0;

/**
 * V8 sizes its heap for the machine, so that most of a busy server's memory is garbage. Neither `npm start` nor an
 * installed command can portably pass flags to Node, so this sets those that V8 reads anew at each collection.
 * Whoever passes flags of their own keeps them.
 */
export function keepHeapSmall(): void {
  if (/semi.space|heap.growing/.test([process.env.NODE_OPTIONS, ...process.execArgv].join())) return;
  setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
  // For so small a young generation, waking other threads costs more than they save.
  setFlagsFromString('--no-parallel-scavenge');

  let factor = 0;
  const setFactor = (next: number): void => {
    if (next !== factor) setFlagsFromString(`--semi-space-growth-factor=${(factor = next)}`);
  };
  setFactor(1);
  // It also shrinks when the server is idle, and must then be free to grow again.
  new PerformanceObserver(() => setFactor(youngSize() <= YOUNG_BYTES / 2 ? 2 : 1)).observe({ type: 'gc' });
}

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { type Engine, provideMongoServer } from '@dogear/shared/testing/harness';
import { Linkding } from './contenders/linkding.ts';
import { toBookmarkHtml } from './library/library-file.ts';
import { MadeLibrary } from './library/made-library.ts';
import { app } from './parts/app.ts';
import { neighbours } from './parts/neighbours.ts';
import { copies, fetching } from './parts/pages.ts';
import type { Part, Run } from './parts/part.ts';
import { HEADLINES, RACE, race, raceLinkding } from './parts/race.ts';
import { scale } from './parts/scale.ts';
import { soak } from './parts/soak.ts';
import { upkeep } from './parts/upkeep.ts';
import { toChart } from './report/chart.ts';
import { Figures } from './report/figures.ts';
import { toMarkdown } from './report/tables.ts';

const PARTS: Record<string, Part> = { race, neighbours, app, copies, fetching, upkeep, scale };
/** Too long for `--parts all`. */
const LONG_PARTS: Record<string, Part> = { soak };
const ENGINES: Record<string, Engine> = { sqlite: 'sqlite', mongodb: 'mongodb' };
const OUTPUT = 'bench/output';
/** In GB: what mongod takes by default. Tests give it far less. */
const MONGOD_CACHE = Math.max(0.25, Math.floor((totalmem() / 2 ** 30 - 1) / 2));

const OPTIONS = {
  parts: { type: 'string', default: 'race' },
  engines: { type: 'string', default: 'sqlite,mongodb' },
  file: { type: 'string' },
  size: { type: 'string', default: '100000' },
  'write-library': { type: 'string' },
  linkding: { type: 'string' },
  'linkding-token': { type: 'string' },
  'linkding-import': { type: 'string' },
  'linkding-pid': { type: 'string' },
} as const;

function chosen<T>(flag: string, list: string, usual: Record<string, T>, others: Record<string, T> = {}): T[] {
  if (list === 'all') return Object.values(usual);
  const known = { ...usual, ...others };
  return list.split(',').map((name) => {
    const choice = known[name];
    if (choice === undefined) throw new Error(`--${flag} takes "all" or some of ${Object.keys(known).join(',')}.`);
    return choice;
  });
}

function report({ all }: Figures): void {
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`;
  const markdown = `${machine}\n\n${toMarkdown(all)}`;
  const raced = all.filter(({ table }) => table === RACE);
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(`${OUTPUT}/figures.md`, markdown);
  if (raced.length > 0) writeFileSync(`${OUTPUT}/performance.svg`, toChart(raced, Object.values(HEADLINES)));
  console.log(markdown);
}

export async function runBenchmark(args: string[]): Promise<void> {
  const { values: flags } = parseArgs({ args, options: OPTIONS });
  const [parts, engines] = [chosen('parts', flags.parts, PARTS, LONG_PARTS), chosen('engines', flags.engines, ENGINES)];
  const size = Number(flags.size);
  if (!(Number.isInteger(size) && size >= 1_000)) throw new Error('--size takes a whole number from 1000 up.');
  if (flags.linkding && !flags['linkding-token']) throw new Error('--linkding needs --linkding-token.');

  let library = flags.file ? readFileSync(flags.file) : undefined;
  const file: Run['file'] = () => (library ??= Buffer.from(toBookmarkHtml(new MadeLibrary().links(size))));
  if (flags['write-library']) return writeFileSync(flags['write-library'], file());

  const run = { file, size, figures: new Figures() };
  if (flags.linkding) {
    const pid = (): number | undefined => Number(flags['linkding-pid']) || undefined;
    await raceLinkding(new Linkding(flags.linkding, flags['linkding-token'] ?? '', pid), flags['linkding-import'], run);
  }
  for (const engine of engines) {
    const stopServer = engine === 'mongodb' ? await provideMongoServer({ cacheGigabytes: MONGOD_CACHE }) : undefined;
    try {
      for (const part of parts) await part(engine, run);
    } finally {
      await stopServer?.();
    }
  }
  report(run.figures);
}

import type { ServiceData } from '@dogear/shared/storage';
import { explainFileError } from '../client/files/file-errors.ts';
import { say } from '../terminal/output.ts';
import { Refusal } from '../terminal/refusal.ts';
import type { Header } from './format.ts';
import { openInput } from './open-input.ts';
import { Archive } from './read-archive.ts';
import { anyOf, withServices } from './services.ts';

const RUN_ENTRIES = 2_000;
const RUN_BYTES = 2 * 2 ** 20;

interface Run {
  owner: string;
  kind: string;
  values: object[];
  bytes: number;
}

/** Neighbouring entries of one kind, which can be written together. */
async function* runsOf(archive: Archive): AsyncGenerator<Run> {
  let run: Run | undefined;
  for await (const [[owner, kind, value], size] of archive.entries()) {
    if (run?.owner !== owner || run.kind !== kind || run.values.length >= RUN_ENTRIES || run.bytes >= RUN_BYTES) {
      if (run) yield run;
      run = { owner, kind, values: [], bytes: 0 };
    }
    run.values.push(value);
    run.bytes += size;
  }
  if (run) yield run;
}

function assertFormatsKnown({ formats, dogear }: Header, services: ServiceData[], name: string): void {
  for (const [owner, format] of Object.entries(formats)) {
    if (services.some(({ schema }) => schema.owner === owner && schema.format >= format)) continue;
    throw new Refusal(`${name} was made by a newer Dogear (${dogear}): upgrade Dogear to restore it.`);
  }
}

async function assertEmpty(services: ServiceData[], place: string): Promise<void> {
  const isUnfinished = await anyOf(services, (service) => service.isHalfRestored());
  if (!isUnfinished && (await anyOf(services, (service) => service.holdsData()))) {
    throw new Refusal(
      `There is data in ${place}, which a restore never overwrites: set DOGEAR_DATA_DIR to a new folder, or MONGODB_URI to a new database.`,
    );
  }
}

async function fill(services: ServiceData[], archive: Archive, { formats }: Header): Promise<void> {
  // Auth is closed first and opened last, so that no account is ever made beside data that a second try would clear.
  for (const service of services.toReversed()) await service.beginRestore();
  for (const service of services) await service.clear();
  for await (const { owner, kind, values } of runsOf(archive)) {
    await services.find(({ schema }) => schema.owner === owner)?.restore(kind, values);
  }
  for (const service of services) {
    for (const note of await service.settle(formats[service.schema.owner] ?? service.schema.format)) say(note);
  }
  for (const service of services) await service.endRestore();
}

export async function restore(path: string): Promise<void> {
  const name = path === '-' ? 'The input' : path;
  const explain = (error: unknown): never => {
    throw explainFileError(error, 'read', path);
  };
  const archive = new Archive(await openInput(path).catch(explain), name);
  const header = await archive.verify().catch(explain);
  await withServices('restore', async (services, place) => {
    assertFormatsKnown(header, services, name);
    await assertEmpty(services, place);
    await fill(services, archive, header);
    say(`Restored the backup of ${header.created_at} into ${place}.`);
  });
}

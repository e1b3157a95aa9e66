import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../startup-error.ts';
import type { Database, Schema } from './database.ts';

const RETRY_MS = 250;

async function reach(database: Database, { owner, migrations }: Schema, format: number): Promise<void> {
  const migration = migrations?.[format];
  if (!migration) throw new Error('there is no migration to it');
  console.warn(`Upgrading the ${owner} data to format ${format}…`);
  while (!(await database.advanceFormat(format, () => migration(database)))) await sleep(RETRY_MS);
}

/** Takes data of the format `from` through each later migration, waiting for any that another instance is running. */
export async function migrate(database: Database, schema: Schema, from: number): Promise<void> {
  for (let format = from + 1; format <= schema.format; format++) {
    await reach(database, schema, format).catch((cause: unknown) => {
      const reason = cause instanceof Error ? cause.message.replace(/\.$/, '') : String(cause);
      throw new StartupError(
        `Cannot upgrade the ${schema.owner} data to format ${format} (${reason}): mend that and start again, and the upgrade goes on.`,
        { cause },
      );
    });
  }
}

/** For a restore: brings records that were just written in the format `from` up to date. Nothing else may be running. */
export async function migrateRestored(database: Database, schema: Schema, from: number): Promise<void> {
  if (from >= schema.format) return;
  await database.setFormat(from);
  await migrate(database, schema, from);
}

import { Command } from 'commander';

const WHERE = '\nIt works on the data that DOGEAR_DATA_DIR or MONGODB_URI names.';

async function run(action: () => Promise<void>): Promise<void> {
  await (await import('../client/run-to-exit.ts')).runToExit(action);
}

export const backupCommand = new Command('backup')
  .description("write everybody's data to one file, with Dogear running or not")
  .argument('<file>', 'the file to write, or - for standard output')
  .addHelpText('after', `${WHERE}\nThe file holds password hashes and signing keys: keep it private.`)
  .action((file: string) => run(async () => (await import('../backup/backup.ts')).backup(file)));

export const restoreCommand = new Command('restore')
  .description('fill an empty Dogear, on either engine, from a backup')
  .argument('<file>', 'the file to read, or - for standard input')
  .addHelpText('after', `${WHERE}\nThat must hold no account, and Dogear must not be running on it.`)
  .action((file: string) => run(async () => (await import('../backup/restore.ts')).restore(file)));

import { Command } from 'commander';
import type * as UserCommands from '../user/user.ts';

const PASSWORD_HELP = '\nThe password is asked for, or read from standard input. It is never an argument.';

const load = (): Promise<typeof UserCommands> => import('../user/user.ts');

export const userCommand = new Command('user').description(
  'manage accounts in the data that DOGEAR_DATA_DIR or MONGODB_URI names, with Dogear running or not',
);

userCommand
  .command('add')
  .description('make an account; the first one is an admin')
  .argument('<username>')
  .option('--admin', 'make it an admin')
  .addHelpText('after', PASSWORD_HELP)
  .action(async (username: string, { admin = false }: { admin?: boolean }) => (await load()).add(username, admin));

userCommand
  .command('list')
  .description('show all accounts')
  .option('--json', 'print JSON')
  .action(async ({ json = false }: { json?: boolean }) => (await load()).list(json));

userCommand
  .command('reset-password')
  .description("set a new password, and end the account's sessions")
  .argument('<username>')
  .addHelpText('after', PASSWORD_HELP)
  .action(async (username: string) => (await load()).resetPassword(username));

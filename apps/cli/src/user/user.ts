import { asOperator, type Operator } from '@dogear/auth';
import { type ManagedAccount, usernameSchema } from '@dogear/shared/contracts';
import { loadSettings, Problem, StartupError } from '@dogear/shared/service';
import { StorageUnavailableError } from '@dogear/shared/storage';
import { readNewPassword } from '../terminal/read-password.ts';
import { Refusal } from '../terminal/refusal.ts';
import { safeLines } from '../terminal/safe-text.ts';

/** Prints what `work` returns. `place` names the data, since the usual mistake is to work on the wrong one. */
async function run(work: (operator: Operator, place: string) => Promise<string>): Promise<void> {
  try {
    const settings = loadSettings(process.env);
    const place = settings.mongodbUri ? 'the database at MONGODB_URI' : settings.dataDir;
    console.log(await asOperator(settings, (operator) => work(operator, place)));
  } catch (error) {
    const isExpected = [Refusal, StartupError, Problem, StorageUnavailableError].some((kind) => error instanceof kind);
    console.error(isExpected && error instanceof Error ? safeLines(error.message) : error);
    process.exitCode = 1;
  }
}

export const add = (given: string, admin: boolean): Promise<void> =>
  run(async (operator, place) => {
    const { data: username, error } = usernameSchema.safeParse(given);
    if (error) throw new Refusal(`The username ${error.issues[0]?.message}.`);
    if (await operator.find(username)) {
      throw new Refusal(`The username ${username} is taken. For a new password, use "dogear user reset-password".`);
    }
    const account = await operator.add({ username, password: await readNewPassword() }, admin);
    return `Added ${username}${account.admin ? ' as an admin' : ''} in ${place}.`;
  });

const row = (created: string, role: string, state: string, username: string): string =>
  `${created.padEnd(12)}${role.padEnd(7)}${state.padEnd(10)}${username}`;

const rowOf = ({ created_at, admin, disabled, username }: ManagedAccount): string =>
  row(created_at.slice(0, 10), admin ? 'admin' : 'user', disabled ? 'disabled' : 'active', username);

export const list = (json: boolean): Promise<void> =>
  run(async (operator, place) => {
    const accounts = await operator.list();
    if (json) return JSON.stringify(accounts, null, 2);
    if (accounts.length === 0) return `There are no accounts in ${place}.`;
    return [row('CREATED', 'ROLE', 'STATE', 'USERNAME'), ...accounts.map(rowOf)].join('\n');
  });

export const resetPassword = (username: string): Promise<void> =>
  run(async (operator, place) => {
    const account = await operator.find(username);
    if (!account) {
      throw new Refusal(`There is no account ${JSON.stringify(username)} in ${place}. See "dogear user list".`);
    }
    await operator.resetPassword(account.account_id, await readNewPassword());
    const done = `${account.username} has a new password, and is signed out everywhere.`;
    return account.disabled ? `${done} The account stays disabled until an admin enables it.` : done;
  });

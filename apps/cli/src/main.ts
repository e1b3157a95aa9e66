import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { backupCommand, restoreCommand } from './commands/backup.ts';
import { clientCommands } from './commands/client.ts';
import { serveCommand } from './commands/serve.ts';
import { userCommand } from './commands/user.ts';
import { EXIT } from './terminal/refusal.ts';
import { safeLines } from './terminal/safe-text.ts';

// Each command imports its work only when it runs, so that `--help` and the other commands do not pay for it.
const program = new Command('dogear')
  .description(manifest.description)
  .version(manifest.version)
  // Or the search word `-Vue` would ask for the version.
  .enablePositionalOptions()
  .addCommand(serveCommand)
  .addCommand(userCommand)
  .addCommand(backupCommand)
  .addCommand(restoreCommand);

for (const command of clientCommands) program.addCommand(command);

function reportMisuse(command: Command): void {
  command
    .configureOutput({ outputError: (message, write) => write(safeLines(message)) })
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.usage));
  command.commands.forEach(reportMisuse);
}
reportMisuse(program);

// Not awaited: a lazy chunk that imports from this one would wait for it to finish, and so for itself.
void program.parseAsync();

import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { serveCommand } from './commands/serve.ts';
import { userCommand } from './commands/user.ts';

// Each command imports its work only when it runs, so that `--help` and the other commands do not pay for it.
const program = new Command('dogear')
  .description(manifest.description)
  .version(manifest.version)
  .addCommand(serveCommand)
  .addCommand(userCommand);

// Not awaited: a lazy chunk that imports from this one would wait for it to finish, and so for itself.
void program.parseAsync();

import { Command, InvalidArgumentError, Option } from 'commander';
import type * as Actions from '../client/index.ts';
import type {
  AddFlags,
  ExportFlags,
  ImportFlags,
  LoginFlags,
  LogoutFlags,
  RmFlags,
  SearchFlags,
  TagFlags,
} from '../client/index.ts';

const SETTINGS_HELP = '\nDOGEAR_URL and DOGEAR_TOKEN name a Dogear and an API token, in place of "dogear login".';

async function run(action: (actions: typeof Actions) => Promise<void>): Promise<void> {
  const actions = await import('../client/index.ts');
  await actions.runToExit(() => action(actions));
}

const command = (name: string, description: string): Command =>
  new Command(name).description(description).option('--json', 'print JSON').addHelpText('after', SETTINGS_HELP);

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

/** Unknown options are words of the query, except that a mistyped `--option` must not quietly change a search. */
function queryOf(words: string[], search: Command): string {
  const end = process.argv.indexOf('--');
  const options = end === -1 ? process.argv : process.argv.slice(0, end);
  const mistyped = words.find((word) => word.startsWith('--') && options.includes(word));
  if (mistyped) search.error(`error: unknown option '${mistyped}' (to search for it, put -- before it)`);
  return words.filter((word) => word !== '--').join(' ');
}

export const clientCommands = [
  command('login', 'sign in to a Dogear, and keep an API token for the commands below')
    .argument('[address]', 'as in the browser (default: DOGEAR_URL, the last one, or http://127.0.0.1:8080)')
    .option('-u, --username <name>', 'asked for if left out; the password is asked for, or read from standard input')
    .option('--name <name>', "the token's name in the settings")
    .option('--read-only', 'make a token that can only search and export')
    .action((address: string | undefined, flags: LoginFlags) => run(({ login }) => login(address, flags))),

  command('logout', 'forget the stored token')
    .argument('[address]', 'default: DOGEAR_URL, or the last one')
    .option('--revoke', 'also revoke the token, which takes the password')
    .action((address: string | undefined, flags: LogoutFlags) => run(({ logout }) => logout(address, flags))),

  command('add', 'save links')
    .argument('[urls...]', 'default: one on each line of standard input')
    .option('-t, --tag <tag>', 'a tag; may be repeated', collect)
    .option('--title <text>', "default: the page's own")
    .option('--description <text>', "default: the page's own")
    .option('--notes <text>', 'your notes, in Markdown')
    .option('--rating <0-10>', 'your rating')
    .option('--folder <path>', 'such as Dev/Rust')
    .option('--unread', 'mark it to read later')
    .action((urls: string[], flags: AddFlags) => run(({ add }) => add(urls, flags))),

  // No short options here: `-news` is a word to leave out.
  command('search', 'find bookmarks')
    .argument('[query...]', "as in the app, such as: rust -video '#to-read' site:example.org")
    .option('--sort <order>', 'newest (default), oldest, updated, title, rating or relevance')
    .option('--limit <count>', 'default: 20 on a terminal, and all in a pipe or with --json', positiveInteger)
    .addOption(new Option('--ids', 'print only the ids').conflicts(['json', 'urls']))
    .addOption(new Option('--urls', 'print only the URLs').conflicts('json'))
    .addOption(new Option('--count', 'print only how many match').conflicts(['ids', 'urls', 'limit']))
    .allowUnknownOption()
    .action((words: string[], flags: SearchFlags, self: Command) =>
      run(({ search }) => search(queryOf(words, self), flags)),
    ),

  command('tag', "change a bookmark's tags, or with no arguments list all tags")
    .argument('[bookmark]', 'an id or a URL, or - for one on each line of standard input')
    .argument('[tags...]', 'the tags to add')
    .option('-r, --remove <tag>', 'a tag to remove; may be repeated', collect)
    .action((target: string | undefined, tags: string[], flags: TagFlags) =>
      run(({ tag }) => tag(target, tags, flags)),
    ),

  command('rm', 'move bookmarks to the trash')
    .argument('[bookmarks...]', 'ids or URLs (default: one on each line of standard input)')
    .option('--restore', 'take these ids back out of the trash')
    .action((targets: string[], flags: RmFlags) => run(({ rm }) => rm(targets, flags))),

  command('import', 'import a bookmark file of any kind that Dogear knows')
    .argument('[file]', 'default: standard input')
    .option('--no-fetch', 'leave the imported pages unfetched')
    .option('--no-revive', 'leave in the trash the links that you have deleted')
    .option('--append', "put the file's notes and descriptions below those that a bookmark has")
    .action((file: string | undefined, flags: ImportFlags) => run(({ importFile }) => importFile(file, flags))),

  command('export', 'write the library, or the matches of a search')
    .option('-o, --output <file>', 'replaced only once the export is whole (default: standard output)')
    .addOption(
      new Option('-f, --format <format>', "json, ndjson, csv or html (default: the file's suffix, or json)").conflicts(
        'json',
      ),
    )
    .option('-q, --query <query>', 'only what matches')
    .option('--copies', 'with the readable copies of the pages (json and ndjson)')
    .action((flags: ExportFlags) => run(({ exportLibrary }) => exportLibrary(flags))),
];

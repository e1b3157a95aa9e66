export interface Section {
  name: string;
  description: string;
}

/** In the order of the reference. A path belongs to the section with the longest prefix of it. */
const PREFIXES: [name: string, prefixes: string[], description: string][] = [
  ['Bookmarks', ['/bookmarks'], 'Save, find, edit and delete links.'],
  ['Organising', under('bookmarks', 'tags folders bulk undo trash'), 'Tags, folders, edits in bulk, and undoing them.'],
  ['Saved searches', under('bookmarks', 'searches'), 'Searches with a name.'],
  [
    'Pages',
    under('bookmarks', '{id}/content {id}/fetch fetching icons'),
    'What Dogear keeps of the page behind a link.',
  ],
  ['Import and export', under('bookmarks', 'imports export'), 'Whole files, in and out.'],
  ['Changes', under('bookmarks', 'changes events'), 'Keep a copy of a library up to date.'],
  ['Profiles', ['/profiles'], 'Names and preferences.'],
  ['Tokens', under('auth', 'token api-tokens sessions'), 'Sign in, and manage sessions and API tokens.'],
  ['Account', ['/auth'], 'Sign up, and manage your account.'],
  ['OAuth2', under('auth', 'oauth consent apps'), 'For apps that other people use.'],
  ['Administration', under('auth', 'admin'), 'For admins.'],
  ['Status', ['auth', 'profiles', 'bookmarks'].flatMap((name) => under(name, 'health version')), 'For monitors.'],
];

function under(service: string, names: string): string[] {
  return names.split(' ').map((name) => `/${service}/${name}`);
}

export const SECTIONS: Section[] = PREFIXES.map(([name, , description]) => ({ name, description }));

const LONGEST_FIRST = PREFIXES.flatMap(([name, prefixes]) => prefixes.map((prefix) => ({ name, prefix }))).toSorted(
  (a, b) => b.prefix.length - a.prefix.length,
);

export const sectionOf = (path: string): string =>
  LONGEST_FIRST.find(({ prefix }) => path.startsWith(prefix))?.name ?? '';

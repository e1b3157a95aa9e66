import { fold, type FolderCount, nameKey, queryFor, type State } from '@dogear/shared/contracts';
import { formatNumber } from '../../../lib/format.ts';
import { useFolders } from '../../folders/api/folders.ts';
import { useTagCompletion } from '../../tags/api/tags.ts';
import type { Term } from '../term-at-caret.ts';
import { useSiteCompletion } from './sites.ts';

export interface Completion {
  /** What goes into the box. */
  text: string;
  note: string;
}

const MOST = 8;
// One letter begins too many ordinary words.
const LETTERS_FOR_OPERATOR = 2;

const OPERATORS: Completion[] = [
  { text: 'tag:', note: 'has a tag' },
  { text: 'folder:', note: 'in a folder, or below it' },
  { text: 'site:', note: 'on a site, as in site:example.org' },
  { text: 'is:', note: 'unread, archived, dead…' },
  { text: 'rating:', note: 'from 0 to 10' },
  { text: 'after:', note: 'saved after a day, month or year' },
  { text: 'before:', note: 'saved before a day, month or year' },
];

const STATE_NOTES: Partial<Record<State, string>> = {
  unread: 'still to read',
  archived: 'put away',
  untagged: 'has no tag',
  unrated: 'has no rating',
  dead: 'gone, parked or long down',
  broken: 'the page is gone',
  trashed: 'in the trash',
};

function examples(): Completion[] {
  const daysAgo = (days: number): string => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
  const year = new Date().getFullYear();
  return [
    ...Object.entries(STATE_NOTES).map(([state, note]) => ({ text: `is:${state}`, note })),
    { text: 'rating:10', note: 'five stars' },
    { text: 'rating:>=8', note: 'four stars or more' },
    { text: 'rating:>=6', note: 'three stars or more' },
    { text: 'rating:<=4', note: 'two stars or fewer' },
    { text: `after:${daysAgo(7)}`, note: 'the past week' },
    { text: `after:${daysAgo(30)}`, note: 'the past month' },
    { text: `before:${year}`, note: 'before this year' },
    { text: `before:${year - 5}`, note: 'more than five years old' },
  ];
}

/** Those whose own name holds what was typed come before those below them. */
function foldersLike(folders: readonly FolderCount[], typed: string): FolderCount[] {
  const key = nameKey(typed);
  const isNamedSo = ({ path }: FolderCount): number => Number(nameKey(path.at(-1) ?? '').includes(key));
  return folders
    .filter(({ path }) => nameKey(path.join('/')).includes(key))
    .toSorted((a, b) => isNamedSo(b) - isNamedSo(a));
}

/** What the term could become. */
export function useCompletions(term: Term | undefined): Completion[] {
  const { data: tags = [] } = useTagCompletion(term?.operator === 'tag' ? term.value : undefined);
  const { data: folders = [] } = useFolders();
  const { data: sites = [] } = useSiteCompletion(term?.operator === 'site' ? term.value : undefined, MOST);
  if (!term) return [];

  const typed = fold(term.value);
  switch (term.operator) {
    case undefined:
      return typed.length < LETTERS_FOR_OPERATOR ? [] : OPERATORS.filter(({ text }) => text.startsWith(typed));
    case 'tag':
      // The answer in hand may be for fewer letters than are typed by now.
      return tags
        .filter(({ name }) => fold(name).includes(typed))
        .slice(0, MOST)
        .map(({ name, count }) => ({ text: queryFor.tag(name), note: formatNumber(count) }));
    case 'folder':
      return foldersLike(folders, typed)
        .slice(0, MOST)
        .map(({ path, count }) => ({ text: queryFor.folder(path), note: formatNumber(count) }));
    case 'site':
      return sites.map(({ site, count }) => ({ text: queryFor.site(site), note: formatNumber(count) }));
    default:
      return examples().filter(({ text }) => text.startsWith(`${term.operator}:${typed}`));
  }
}

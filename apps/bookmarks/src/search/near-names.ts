import { domainToUnicode } from 'node:url';
import { LIMITS, NAME_SEPARATORS, nameKey, queryFor, type Term } from '@dogear/shared/contracts';
import { parentOf, sitesOf } from '../counts/sites.ts';
import { folderTree } from '../folders/folder-tree.ts';
import { facet } from '../library/facets.ts';
import type { Summary } from '../library/summary/summary.ts';
import type { Steps } from '../library/turns.ts';
import { slipsAllowedIn, slipsBetween } from './nearest.ts';

export type NameTerm = Term & { kind: 'tag' | 'folder' | 'site' };

/** A tag, folder or site of the library. */
interface Named {
  /** The search for it, and for what takes it in. */
  query: string;
  parentQuery?: string;
  count: number;
  /** What people call it: `Rust` and `Dev/Rust`, or `nytimes` and `nytimes.com`. The shortest comes first. */
  names: string[];
}

const NAMES_PER_STEP = 200;
const MOST_ALTERNATIVES = 3;
const NAMED_LEVELS = 8;

/** How far what was typed is from a name. A slip counts one more than `WORD_OF_IT`, two slips two more. */
const [SAME, WORD_OF_IT, PART_OF_IT] = [0, 1, 4];

function distanceTo(typed: string, names: readonly string[]): number {
  const keys = names.map(nameKey);
  if (keys.includes(typed)) return SAME;
  if (names[0]?.split(NAME_SEPARATORS).some((word) => nameKey(word) === typed)) return WORD_OF_IT;
  const allowed = slipsAllowedIn(typed);
  const slips = Math.min(...keys.map((key) => slipsBetween(typed, key, allowed)));
  if (slips <= allowed) return WORD_OF_IT + slips;
  return keys[0]?.includes(typed) || keys.some((key) => key.startsWith(typed)) ? PART_OF_IT : Infinity;
}

function* namedOf(kind: NameTerm['kind'], summary: Summary): Steps<Named[]> {
  if (kind === 'tag') {
    return summary.tags().map(({ name, count }) => ({ query: queryFor.tag(name), count, names: [name] }));
  }
  if (kind === 'site') {
    return Array.from(yield* sitesOf(summary), ([site, count]) => ({
      query: queryFor.site(site),
      parentQuery: queryFor.site(parentOf(site)),
      count,
      names: [site.replace(/\..*/, ''), site],
    }));
  }
  return folderTree(summary.paths())
    .filter(({ path }) => path.reduce((length, name) => length + name.length, 0) < LIMITS.query)
    .map(({ path, count }) => ({
      query: queryFor.folder(path),
      parentQuery: queryFor.folder(path.slice(0, -1)),
      count,
      names: path.slice(-NAMED_LEVELS).map((_, level) => path.slice(-1 - level).join('/')),
    }));
}

/** The search for the nearest, or for a few that are equally near. */
function* nearestOf(typed: string, all: readonly Named[], farthest: number): Steps<string | undefined> {
  const key = nameKey(typed);
  if (key === '') return undefined;
  let [best, least] = [new Map<string, Named>(), farthest];
  for (const [index, named] of all.entries()) {
    if (index % NAMES_PER_STEP === 0) yield;
    const distance = distanceTo(key, named.names);
    if (distance < least) [best, least] = [new Map<string, Named>(), distance];
    if (distance === least) best.set(named.query, named);
  }
  const queries = [...best.values()]
    .filter(({ parentQuery = '' }) => !best.has(parentQuery))
    .toSorted((a, b) => b.count - a.count)
    .slice(0, least <= WORD_OF_IT ? MOST_ALTERNATIVES : 1)
    .map(({ query }) => query);
  return queries.length > 1 ? `(${queries.join(' or ')})` : queries[0];
}

function isKnown(term: NameTerm, summary: Summary): boolean {
  if (term.kind === 'tag') return summary.spellingOf(term.name) !== undefined;
  if (term.kind === 'site') return [...summary.facetsWith('.')].some(([line]) => line.endsWith(facet.site(term.host)));
  return !summary.facetsWith(facet.folder([term.path.replace(/^\/|\/$/g, '')])).next().done;
}

/** What was typed, and then the part of it that may be right when the rest is not. */
function readingsOf(term: NameTerm): string[] {
  if (term.kind === 'tag') return [term.name];
  if (term.kind === 'folder') return [...new Set([term.path, term.path.replace(/^.*[/\\>›](?=.)/, '')])];
  const site = (term.host.includes('xn--') ? domainToUnicode(term.host) : term.host).replace(/^www\./, '');
  const labels = site.split('.');
  return labels.length > 2 ? [site, parentOf(site)] : [...new Set([site, labels[0] ?? site])];
}

export interface Correction {
  text: string;
  /** How much of what follows the term it stands for too. */
  extraLength: number;
}

/** Only as many words as the name of a folder or tag is likely to have. */
const NEXT_WORDS = /^(?: +[^\s"()#:-][^\s"():]*){1,4}/;

/** The search for the tag, folder or site that a term was probably meant to name. `rest` is what follows the term. */
export function* correctName(term: NameTerm, rest: string, summary: Summary): Steps<Correction | undefined> {
  const nextWords = (term.kind !== 'site' && NEXT_WORDS.exec(rest)?.[0]) || '';
  const isRight = isKnown(term, summary);
  if (isRight && !nextWords) return undefined;
  const all = yield* namedOf(term.kind, summary);
  const readings = readingsOf(term);
  // As in `folder:Side projects`, whose quotes were left out.
  for (let more = nextWords; more; more = more.replace(/ +\S+$/, '')) {
    const text = nameKey(more) && (yield* nearestOf(`${readings[0]}${more}`, all, SAME));
    if (text) return { text, extraLength: more.length };
  }
  if (isRight) return undefined;
  for (const typed of readings) {
    const text = yield* nearestOf(typed, all, PART_OF_IT);
    if (text) return { text, extraLength: 0 };
  }
  return undefined;
}

import { parseQuery } from './parse-query.ts';
import { unwantedTerms, wantedTerms } from './query.ts';

const SUGGESTED_LENGTH = 60;

/** A name for a search, made of what it looks for. What it leaves out is never named, since a name may become public. */
export function suggestedName(q: string): string {
  const words = wantedTerms(parseQuery(q)).map((term) => {
    if (term.kind === 'tag') return term.name;
    if (term.kind === 'site') return term.host;
    if (term.kind === 'state') return term.state;
    if (term.kind === 'folder') return term.path.split('/').findLast((name) => name !== '') ?? '';
    return q.slice(...term.span).replace(/["“”]/g, '');
  });
  const [first = '', ...rest] = [...new Set(words)].join(' ').trim();
  const isHost = /^\S*\./.test(rest.join(''));
  return [isHost ? first : first.toUpperCase(), ...rest].slice(0, SUGGESTED_LENGTH).join('').trim();
}

/** Whether a search is merely called by its query, or by the start of a long one. */
export const isNamedByQuery = ({ name, q }: { name: string; q: string }): boolean =>
  name === q.trim() || name === q.slice(0, SUGGESTED_LENGTH).trim();

/**
 * What visitors see of a search's name. A query for a name would tell them what is being kept from them, and so would
 * one that the search had earlier. A dash before a mere word is an exclusion only if the query has it too.
 */
export function publicHeading(search: { name: string; q: string }): string {
  const text = isNamedByQuery(search) ? search.q : search.name;
  const tellsTooMuch = unwantedTerms(parseQuery(text)).some(
    ({ kind, span: [start, end] }) => kind !== 'text' || search.q.includes(text.slice(start - 1, end)),
  );
  return tellsTooMuch ? suggestedName(text) || 'Bookmarks' : search.name;
}

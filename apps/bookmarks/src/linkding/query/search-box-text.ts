import { queryFor } from '@dogear/shared/contracts';
import { stateOf, type Token, tokenize } from './tokens.ts';

function spell({ kind, value }: Token): string {
  if (value === '') return '';
  if (kind === 'text') return queryFor.text(value);
  if (kind === 'keyword') return stateOf(value) ? `is:${value.toLowerCase()}` : '';
  if (kind !== 'tag') return value;
  // A page is opened with no token, so there is no telling how the library spells the tag.
  const spaced = value.replaceAll('-', ' ');
  return spaced === value ? queryFor.tag(value) : `(${queryFor.tag(value)} or ${queryFor.tag(spaced)})`;
}

/** A search in linkding's language, as one would type it into the app. */
export const searchBoxText = (q: string): string => tokenize(q).map(spell).filter(Boolean).join(' ');

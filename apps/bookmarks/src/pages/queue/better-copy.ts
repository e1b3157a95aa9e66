import type { KeptCopy } from '../copies/stored-copy.ts';
import type { Article } from '../extraction/extractor.ts';
import { hasWallTitle, mentionsFailure, mentionsParking } from '../extraction/walls.ts';
import { destinationOf } from './redirects.ts';

const COMPARED_CHARACTERS = 50_000;

/** Scripts without spaces are compared by pairs of characters. */
const PIECE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{2}|[\p{L}\p{N}]{4,12}/gu;

const piecesOf = (text: string): Set<string> => new Set(text.slice(0, COMPARED_CHARACTERS).toLowerCase().match(PIECE));

interface Likeness {
  /** It has lost half its length, or a fifth with next to nothing new, as a teaser before a paywall has. */
  isCutShort: boolean;
  /** It has half of the old words. */
  isRevision: boolean;
  /** Half of its words are old ones, unlike a list of articles that has the old one among them. */
  isLittleElse: boolean;
}

export function likeness(kept: string, fetched: string): Likeness {
  const [before, now] = [piecesOf(kept), piecesOf(fetched)];
  const shared = [...before].filter((piece) => now.has(piece)).length;
  const isCutShort = fetched.length < kept.length * (shared >= now.size * 0.8 ? 0.8 : 0.5);
  return { isCutShort, isRevision: !isCutShort && shared >= before.size / 2, isLittleElse: shared >= now.size / 2 };
}

export interface Fetched extends Pick<Article, 'title' | 'text'> {
  /** The bookmark's address, and the one that it led to. */
  url: string;
  source: string;
  /** What its owner's request allows: any text, only a revision, or any that looks no worse. */
  replaces: 'always' | 'if-revised' | 'unless-worse';
}

/** A `revision` and a `successor` replace the copy. The others say what came instead of its page. */
export type Comparison = 'revision' | 'successor' | 'wall' | 'parked' | 'other-page' | 'other-text';

/**
 * Error pages, paywalls and parked domains often answer 200, in words that no list foresees. The copy shows what the
 * page should be like, which allows more suspicion than a first fetch does.
 */
export function compareWithCopy(kept: KeptCopy, fetched: Fetched): Comparison {
  const { isCutShort, isRevision, isLittleElse } = likeness(kept.text, fetched.text);
  if (fetched.replaces === 'always' || fetched.text === kept.text) return 'successor';
  const isNew = (sign: (page: Pick<Article, 'title' | 'text'>) => boolean): boolean => sign(fetched) && !sign(kept);
  if (isNew(hasWallTitle)) return 'wall';
  if (!isRevision && isNew(mentionsParking)) return 'parked';

  const isWorse = isCutShort || (!isRevision && isNew(mentionsFailure));
  if (kept.isOfEarlierUrl) return isWorse ? 'other-text' : 'successor';

  const isRedirected = destinationOf(fetched.url, fetched.source) !== 'same';
  const destination = isRedirected ? destinationOf(kept.source ?? fetched.url, fetched.source) : 'same';
  if (destination === 'same') {
    if (isRevision) return 'revision';
    return fetched.replaces === 'unless-worse' && !isWorse ? 'successor' : 'other-text';
  }
  if (isRevision && isLittleElse) return 'revision';
  return destination === 'same-site' || fetched.title === kept.title ? 'other-text' : 'other-page';
}

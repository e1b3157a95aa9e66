import { cleanTag, fold, type TagCount, type TagsQuery } from '@dogear/shared/contracts';
import type { Summary } from '../library/summary/summary.ts';

interface Ranked {
  tag: TagCount;
  folded: string;
}

/** Completion asks at every key press, so the ranking is kept until the library changes. */
const rankings = new WeakMap<Summary, { seq: number; tags: Ranked[] }>();

const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

function ranked(summary: Summary): Ranked[] {
  const known = rankings.get(summary);
  if (known?.seq === summary.seq) return known.tags;
  const tags = summary
    .tags()
    .map((tag) => ({ tag, folded: fold(tag.name) }))
    .toSorted((a, b) => b.tag.count - a.tag.count || compareText(a.folded, b.folded));
  rankings.set(summary, { seq: summary.seq, tags });
  return tags;
}

/** The most used first. The prefix ignores case and accents. */
export function listTags(summary: Summary, { prefix, limit }: TagsQuery): TagCount[] {
  const name = cleanTag(prefix);
  // A space at the end is the start of the next word.
  const start = fold(name && prefix.endsWith(' ') ? `${name} ` : name);
  return ranked(summary)
    .filter(({ folded }) => folded.startsWith(start))
    .slice(0, limit)
    .map(({ tag }) => tag);
}

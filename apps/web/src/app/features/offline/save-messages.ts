import type { KeptField, MergeReport } from '@dogear/shared/contracts';
import { countOf } from '../../lib/format.ts';

type Outcome = MergeReport['outcome'] | 'queued';

const inWords = new Intl.ListFormat('en');

export const OUTCOME_NAMES: Record<Outcome, string> = {
  created: 'Saved',
  restored: 'Back from the trash',
  merged: 'Added to your bookmark',
  unchanged: 'Already saved',
  queued: 'Kept on this device',
};

/** Empty if the bookmark took all that was given. */
export function keptSentence(kept: readonly KeptField[]): string {
  if (kept.length === 0) return '';
  return `It keeps its ${inWords.format(kept)}${kept.includes('title') ? '; the other title is in its notes' : ''}.`;
}

/** Such as "2 links saved, 1 link already saved". */
export function summaryOf(outcomes: readonly Outcome[]): string {
  const count = (...wanted: Outcome[]): number => outcomes.filter((outcome) => wanted.includes(outcome)).length;
  const parts: [count: number, ending: string][] = [
    [count('created'), 'saved'],
    [count('restored'), 'back from the trash'],
    [count('merged', 'unchanged'), 'already saved'],
    [count('queued'), 'kept on this device'],
  ];
  return parts.flatMap(([links, ending]) => (links > 0 ? `${countOf(links, 'link')} ${ending}` : [])).join(', ');
}

import { markMatches } from '@dogear/shared/contracts';
import type { ReactNode } from 'react';

/** The text with the folded words of a search marked in it. */
export const marked = (whole: string, sought: readonly string[]): ReactNode =>
  markMatches(whole, sought).map((stretch, at) =>
    stretch.marked ? <mark key={at}>{stretch.text}</mark> : stretch.text,
  );

const ACRONYMS = /\b(?:csv|html|(?:nd)?json|tsv|url)\b/g;
const SPELLINGS: Record<string, string> = { netscape: 'bookmarks HTML', onetab: 'OneTab' };

/** `pocket-csv` is shown as "Pocket CSV". */
export const formatName = (format: string): string =>
  SPELLINGS[format] ??
  format
    .replace(/[-_]/g, ' ')
    .replace(ACRONYMS, (word) => word.toUpperCase())
    .replace(/^./, (letter) => letter.toUpperCase());

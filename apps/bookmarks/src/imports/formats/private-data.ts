import { holdsPasswords } from './csv/layout.ts';

/** Safari translates the names of its files, but each says at its start what it holds. */
const BROWSER_DATA =
  /^\s*\{\s*"(?:history|payment_cards|browser history)"\s*:\s*\[|^\s*\{\s*"metadata"\s*:\s*\{[^{}]*"data_type"\s*:\s*"(?:history|payment_cards|extensions)"/i;

/** Browsers export passwords and history beside the bookmarks, with addresses that would pass for links. */
export function privateKind(text: string): string | undefined {
  if (BROWSER_DATA.test(text)) return "a browser's history, cards or settings, which Dogear never reads";
  return holdsPasswords(text)
    ? 'a table of passwords, which Dogear never reads (to import its links, delete the password column)'
    : undefined;
}

const HEADER_LINES = 5;
const PASSWORD_COLUMN = /(?:^|[,;\t])\s*"?(?:login_)?password"?\s*(?:[,;\t]|$)/i;
/** Safari translates the names of its files, but each says at its start what it holds. */
const BROWSER_DATA =
  /^\s*\{\s*"(?:history|payment_cards|browser history)"\s*:\s*\[|^\s*\{\s*"metadata"\s*:\s*\{[^{}]*"data_type"\s*:\s*"(?:history|payment_cards|extensions)"/i;

/** Browsers export passwords and history beside the bookmarks, with addresses that would pass for links. */
export function privateKind(text: string): string | undefined {
  if (BROWSER_DATA.test(text)) return "a browser's history, cards or settings, which Dogear never reads";
  if (/^\s*[[{<]/.test(text)) return undefined;
  const lines = text.slice(0, 4096).trimStart().split('\n', HEADER_LINES);
  const firstRow = lines.findIndex((line) => line.includes('://'));
  const isPasswords = lines.slice(0, firstRow < 0 ? undefined : firstRow).some((line) => PASSWORD_COLUMN.test(line));
  return isPasswords ? 'a list of passwords, which Dogear never reads' : undefined;
}

const WITH_SCHEME = /^(?:[a-z][a-z\d+.-]{1,30}:\/\/|(?:about|chrome|data|javascript|magnet|mailto|place|tel):)\S/i;
// Without a scheme, a host must be told from a file name such as notes.md.
const BARE_HOST =
  /^(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|edu|gov|io|dev|info|co|uk|de|fr|nl|eu|ru|jp|ch|ca|au)|[\w.-]+\.[a-z]{2,}(?=\/.))(?::\d+)?(?:[/?#]|$)/i;

/** Whether the text is plainly one address and nothing else. */
export function isAddress(text: string): boolean {
  const trimmed = text.trim();
  return !/\s/.test(trimmed) && (WITH_SCHEME.test(trimmed) || BARE_HOST.test(trimmed.slice(0, 300)));
}

/** Rules out binary data, markup, JSON and PDF, all of which may hold addresses on lines of their own. */
export const isPlainText = (text: string): boolean =>
  !/^\s*(?:<(?!https?:)|\{|\[\s*[[\]{"]|%PDF-)/.test(text) &&
  !/[^\P{Cc}\t\n\f]/u.test(text.slice(0, 16)) &&
  text.split('\0', 9).length < 9;

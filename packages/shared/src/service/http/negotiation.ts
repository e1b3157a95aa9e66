import Negotiator from 'negotiator';

/** Which of the offered media types an Accept header likes best, if any. The first is the default. */
export function preferredType(accept: string | undefined, offered: readonly string[]): string | undefined {
  if (!accept || accept === '*/*' || accept === offered[0]) return offered[0];
  // Everything is UTF-8, and some clients ask for that by name.
  const withCharset = offered.map((type) => `${type};charset=utf-8`);
  return new Negotiator({ headers: { accept } }).mediaType(withCharset)?.split(';')[0];
}

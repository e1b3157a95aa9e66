export const STATES = [
  'unread',
  'read',
  'archived',
  'untagged',
  'unrated',
  'trashed',
  'broken',
  'unreachable',
  'pending',
  'skipped',
  'ok',
  'dead',
] as const;
export type State = (typeof STATES)[number];

/** Where a term stands in what was typed. */
export type Span = [start: number, end: number];

export type Term =
  /** Folded. */
  | { kind: 'text'; text: string }
  | { kind: 'tag'; name: string }
  | { kind: 'site'; host: string }
  | { kind: 'folder'; path: string }
  | { kind: 'rating'; min: number; max: number }
  /** Milliseconds: from `since` on, and before `until`. */
  | { kind: 'saved'; since?: number; until?: number }
  /** No text stands for this one: only linkding's protocol asks for it. */
  | { kind: 'edited'; since: number }
  | { kind: 'state'; state: State };

/** An `and` of no parts matches everything. */
export type Query = (Term & { span: Span }) | { kind: 'and' | 'or'; parts: Query[] } | { kind: 'not'; part: Query };

export const termsOf = (query: Query): (Term & { span: Span })[] =>
  query.kind === 'not' ? termsOf(query.part) : 'parts' in query ? query.parts.flatMap(termsOf) : [query];

/** The same query, with what `replace` makes of each term. */
export function mapTerms(query: Query, replace: (term: Term & { span: Span }) => Query): Query {
  if (query.kind === 'not') return { kind: 'not', part: mapTerms(query.part, replace) };
  if ('parts' in query) return { kind: query.kind, parts: query.parts.map((part) => mapTerms(part, replace)) };
  return replace(query);
}

/** The terms that a match should have, as against those it must not. */
export function wantedTerms(query: Query, isWanted = true): (Term & { span: Span })[] {
  if (query.kind === 'not') return wantedTerms(query.part, !isWanted);
  if ('parts' in query) return query.parts.flatMap((part) => wantedTerms(part, isWanted));
  return isWanted ? [query] : [];
}

export const unwantedTerms = (query: Query): (Term & { span: Span })[] => wantedTerms(query, false);

export const soughtTexts = (query: Query): string[] => [
  ...new Set(wantedTerms(query).flatMap((term) => (term.kind === 'text' ? term.text : []))),
];

export const asksForTrash = (query: Query): boolean =>
  wantedTerms(query).some((term) => term.kind === 'state' && term.state === 'trashed');

const inQuotes = (value: string): string => `"${value.replaceAll('"', '""')}"`;
const quoted = (value: string): string => (/[\s\p{Cc}"“()]/u.test(value) ? inQuotes(value) : value);

/** The search for one thing, whatever characters its name holds. */
export const queryFor = {
  text: (text: string): string => (/^(?:and|or|not)$|^[-#]|:/i.test(text) ? inQuotes(text) : quoted(text)),
  tag: (name: string): string => (quoted(name) === name ? `#${name}` : `tag:${quoted(name)}`),
  site: (host: string): string => `site:${quoted(host)}`,
  folder: (path: readonly string[]): string => `folder:${quoted(path.join('/'))}`,
};

/** What the benchmark needs to know of a bookmark. */
export interface Link {
  url: string;
  title: string;
  description: string;
  tags: string[];
}

export interface Search {
  q: string;
  /** The benchmark's own reading of `q`, against which the answers are checked. */
  tag?: string;
  word?: string;
}

export const SEARCHES: readonly Search[] = [
  { q: '' },
  { q: '#dev', tag: 'dev' },
  { q: '#dev compiler', tag: 'dev', word: 'compiler' },
  ...['tutorial', 'compiler', 'zeppelin', '天气'].map((word) => ({ q: word, word })),
];

export function matches({ url, title, description, tags }: Link, { tag, word }: Search): boolean {
  if (tag !== undefined && !tags.some((each) => each.toLowerCase() === tag)) return false;
  return word === undefined || [url, title, description, ...tags].join('\n').toLowerCase().includes(word);
}

let made = 0;

/** A new link that every one of the searches finds. */
export const probeLink = (): Link => ({
  url: `https://probe.example/${Date.now()}-${made++}`,
  title: 'A tutorial on the compiler of a zeppelin, and 今日天气预报',
  description: '',
  tags: ['dev'],
});

import { expect, it } from 'vitest';
import { readBox } from './read-box.ts';

it.each(['https://example.org/a b', 'obsidian://open?vault=x', 'www.example.org', 'mailto:ada@example.org'])(
  'takes %s for a link',
  (link) => expect(readBox(` ${link} `)).toEqual({ link, q: '' }),
);

it.each(['example.org/page', 'bücher.example', '192.168.1.4:5000', 'localhost:3000'])(
  'searches for %s and offers to save it',
  (text) => expect(readBox(text)).toEqual({ link: text, q: text }),
);

it.each(['', 'rust', 'node.js streams', 'site:example.org', '-example.org', '3.14', 'c++'])(
  'only searches for "%s"',
  (q) => expect(readBox(q)).toEqual({ link: undefined, q }),
);

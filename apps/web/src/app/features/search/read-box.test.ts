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

it.each(['node.js', 'Vue.js/React', 'package.json', 'notes.txt', 'www.example.org recipes'])(
  'offers no link for %s',
  (q) => expect(readBox(q)).toEqual({ link: undefined, q }),
);

it.each(['README.md', 'setup.py', 'ASP.NET', 'os.path', 'Array.prototype.map', '1.2.3.4', 'example.org?'])(
  'lets Enter search for %s, though it may be a link',
  (q) => expect(readBox(q)).toEqual({ link: q, q, isDoubtful: true }),
);

it.each(['docs.rs/serde', 'пример.рф', 'heise.de'])('lets Enter save %s', (q) =>
  expect(readBox(q)).toEqual({ link: q, q }),
);

it.each(['Source: Name https://example.org/a', '<https://example.org>', 'www.a.example www.b.example'])(
  'finds a link in %s',
  (link) => expect(readBox(link)).toEqual({ link, q: '' }),
);

it.each([
  '"https://example.org/a"',
  'owls -https://example.org',
  'https://example.org is:trashed',
  'site:https://a.example',
])('takes the link in %s for a search term', (q) => expect(readBox(q)).toEqual({ link: undefined, q }));

import { eventually, newUser, useDogear } from '@dogear/shared/testing';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';

const dogear = useDogear();

async function importFile(user, file) {
  const { id } = (await user.request('POST', '/api/bookmarks/imports', file)).json;
  const report = async () => (await user.request('GET', `/api/bookmarks/imports/${id}`)).json;
  await eventually(async () => (await report()).status === 'done', { timeout: 40_000 });
  return report();
}
const list = async (user, q = '') => (await user.request('GET', `/api/bookmarks?sort=title&q=${q}`)).json;
const content = (user, { id }) => user.request('GET', `/api/bookmarks/${id}/content`);
const wallabag = (articles) =>
  JSON.stringify(
    Object.entries(articles).map(([title, html]) => ({
      url: `https://a.test/${title}`,
      title,
      is_archived: 0,
      content: html,
    })),
  );

it("keeps wallabag's articles, sanitised, and finds them by their words", async () => {
  const user = await newUser(dogear);
  const html = '<p onclick="steal()">Otters hold <a href="/hands">hands</a>.</p><script>steal()</script>';
  const failed = "wallabag can't retrieve contents for this article.";
  expect(await importFile(user, wallabag({ a: html, b: failed }))).toMatchObject({ created: 2, problems: [] });
  await importFile(user, wallabag({ a: '<p>Another text</p>' }));

  const [found, ...others] = await list(user, 'otters');
  expect([found, others]).toMatchObject([{ title: 'a', passage: 'Otters hold hands.', page: { has_copy: true } }, []]);
  const copy = (await content(user, found)).json;
  expect(copy).toMatchObject({ title: 'a', text: 'Otters hold hands.' });
  expect(copy.html).toContain('href="https://a.test/hands"');
  expect(copy.html).not.toContain('steal');

  const [a, b] = await list(user);
  expect(a).not.toHaveProperty('passage');
  expect((await content(user, b)).json).toMatchObject({ status: 404, code: 'copy_not_found' });
  await user.request('DELETE', `/api/bookmarks/${a.id}`);
  expect((await content(user, a)).status).toBe(404);
  await user.request('POST', `/api/bookmarks/${a.id}/restore`);
  expect((await content(user, a)).json).toEqual(copy);
});

it("keeps the articles in Omnivore's zip", async () => {
  const user = await newUser(dogear);
  const items = ['a', 'b'].map((slug) => ({
    slug,
    title: slug,
    url: `https://a.test/${slug}`,
    savedAt: '2024-01-01T00:00:00Z',
    labels: [],
  }));
  const zip = zipSync({
    'x/metadata_0_to_20.json': Buffer.from(JSON.stringify(items)),
    'x/content/a.html': Buffer.from('<p>Crème brûlée</p>'),
  });
  expect(await importFile(user, zip)).toMatchObject({ format: 'omnivore-zip', total: 2, created: 2, problems: [] });
  expect(await list(user, 'brulee')).toMatchObject([{ title: 'a', passage: 'Crème brûlée' }]);
});

it('exports copies when asked, and imports them again', { timeout: 90_000 }, async () => {
  const user = await newUser(dogear);
  const long = `<p>${'Many words in a row. '.repeat(30_000)}</p><p>The end</p>`;
  await importFile(user, wallabag({ a: long, b: '', c: '<h2>天气</h2><p>a &lt; b</p>' }));
  const copiesOf = async (owner) =>
    Promise.all((await list(owner)).map(async (each) => (await content(owner, each)).json));
  const [a, , c] = await copiesOf(user);
  expect(a.text).toMatch(/The end$/);
  expect((await user.request('GET', '/api/bookmarks/export.json')).json[0]).not.toHaveProperty('copy');
  expect((await user.request('GET', '/api/bookmarks/export.csv?copies=true')).status).toBe(400);

  const ids = (await list(user)).map(({ id }) => id);
  for (const [format, scope] of Object.entries({ json: { q: '' }, ndjson: { ids } })) {
    const file = await (await user.client.bookmarks.export(format, scope, { copies: true })).text();
    const other = await newUser(dogear);
    const tampered = file.replace('</h2>', '</h2><script>steal()</script>');
    expect(tampered).not.toBe(file);
    expect(await importFile(other, tampered)).toMatchObject({ format: `dogear-${format}`, created: 3, problems: [] });
    expect(await copiesOf(other)).toMatchObject([a, { status: 404 }, c]);
  }
});

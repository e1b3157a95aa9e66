import { articlePage, eventually, FETCH_LOOPBACK, storedRows, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { article, copyOf, fetchAgain, givenCopy, givenSite, prose, settled } from '../../testing/pages.ts';

const dogear = useDogear({ env: { ...FETCH_LOOPBACK } });

const redirect = (location) => ({ status: 301, headers: { location } });
const long = (title, words) => articlePage(title, Array(30).fill(`${words}. Browse shoes, kettles, garden chairs.`));
const SHOP = long('The shop', 'Welcome, dear customer');

const earlierCopies = async ({ id }) =>
  (await storedRows(dogear.env)).bookmarks_earlier_copies.filter((row) =>
    new RegExp(`bookmark_id\\W+${id}\\W`).test(row),
  );

async function editAddress(user, id, url) {
  const edited = await user.client.bookmarks.update(id, { url });
  expect(edited.page).toMatchObject({ status: 'pending', has_copy: true });
  return (await settled(user, id)).page;
}

it('keeps the copy, and says why, when the link leads somewhere worse', async () => {
  const { user, site, id, good } = await givenCopy(dogear, { '/': SHOP, '/blog/': SHOP, '/404.html': SHOP });
  const other = await givenSite({ '*': SHOP });
  for (const [answer, reason] of [
    [redirect('/'), /home page/],
    [redirect('/blog/'), /different page.*\/blog\//],
    [redirect('/404.html'), /error page/],
    [redirect(other.url('/casino')), /different page.*\/casino/],
    [long('Page not found | The shop', 'Sorry'), /error page/],
    [long('otters.example', 'Buy this domain'), /parked/],
    ['<script>location.href = "/lander"</script>', /parked/],
  ]) {
    site.routes['/blog/otters'] = answer;
    const { page } = await fetchAgain(user, id);
    expect(page).toMatchObject({ status: 'unreachable', reason: expect.stringMatching(reason), has_copy: true });
    expect(await copyOf(user, id)).toEqual(good);
  }
});

it('takes neither a title nor a copy from the home page that a new link leads to', async () => {
  const { user, site } = await givenCopy(dogear, { '/': SHOP, '/gone': redirect('/') });
  const { id } = await user.client.bookmarks.create({ url: site.url('/gone') });
  const { title, page } = await settled(user, id);
  expect([title, page.status, page.has_copy]).toEqual(['', 'unreachable', undefined]);
});

it('follows an article that has moved to another site', async () => {
  const { user, site, id } = await givenCopy(dogear);
  const other = await givenSite({ '/new': articlePage('Otters', [...prose(), 'Revised in spring.']) });
  site.routes['/blog/otters'] = redirect(other.url('/new'));
  expect((await fetchAgain(user, id)).page).toMatchObject({ status: 'ok' });
  expect((await copyOf(user, id)).text).toContain('Revised');
});

it('says when the page differs from its copy, and replaces that when told to', async () => {
  const { user, site, id, good } = await givenCopy(dogear);
  for (const [answer, query] of [
    [articlePage('Otters', prose().slice(0, 5)), ''],
    [long('Oops', 'This article is no longer available'), ''],
    ['<title>Otters</title><div id=app></div>', '?replace=true'],
    [SHOP, '?replace=false'],
  ]) {
    site.routes['/blog/otters'] = answer;
    expect((await fetchAgain(user, id, query)).page).toMatchObject({ status: 'ok', differs_from_copy: true });
    expect(await copyOf(user, id)).toEqual(good);
  }
  site.routes['/blog/otters'] = articlePage('Otters', ['A short notice.']);
  expect((await fetchAgain(user, id, '?replace=true')).page).not.toHaveProperty('differs_from_copy');
  expect((await copyOf(user, id)).text).toContain('short notice');
  expect((await user.request('POST', `/api/bookmarks/${id}/fetch?replace=perhaps`)).status).toBe(400);
});

it('keeps the copy through edits of the address, until a page takes its place', async () => {
  const { user, site, id, good } = await givenCopy(dogear, {
    '/typo': { status: 404 },
    '/beavers': article('Beavers', 'Beavers build dams across small rivers'),
  });
  const first = site.url('/blog/otters');
  site.routes['/blog/otters'] = { status: 404 };
  expect(await editAddress(user, id, site.url('/typo'))).toMatchObject({ status: 'broken', copy_url: first });
  expect(await copyOf(user, id)).toEqual(good);
  expect(await user.client.bookmarks.count({ q: '"hold hands"' })).toBe(1);

  expect(await editAddress(user, id, site.url('/beavers'))).not.toHaveProperty('copy_url');
  expect((await copyOf(user, id)).text).toContain('Beavers');

  expect(await editAddress(user, id, first)).not.toHaveProperty('copy_url');
  expect(await copyOf(user, id)).toEqual(good);
  expect(await user.client.bookmarks.count({ q: '"hold hands" -dams' })).toBe(1);
});

it('stores a replaced copy until its bookmark is deleted for good', async () => {
  const bookmark = await givenCopy(dogear);
  const { user, site, id } = bookmark;
  await fetchAgain(user, id);
  expect(await earlierCopies(bookmark)).toHaveLength(0);
  site.routes['/blog/otters'] = SHOP;
  await fetchAgain(user, id);
  expect(await earlierCopies(bookmark)).toEqual([expect.stringContaining('Otters')]);

  await user.client.bookmarks.trash(id);
  await user.request('DELETE', '/api/bookmarks/trash');
  await eventually(async () => expect(await earlierCopies(bookmark)).toEqual([]));
});

import { articlePage, FETCH_LOOPBACK, type MockSite, startDogear, startMockSite } from '@dogear/shared/testing/harness';
import { box, button, editPanel, field, row, rows, saveLink } from './controls.ts';
import { onLaptopAndPhone } from './layouts.ts';
import { expectSound } from './soundness.ts';
import { test as base, expect } from './support/index.ts';

// This file's Dogear fetches pages, so every link saved here must lead to the mock site.
const test = base.extend<{ site: MockSite }>({
  dogear: [
    async ({}, use) => {
      const dogear = await startDogear({ env: FETCH_LOOPBACK });
      await use(dogear);
      await dogear.dispose();
    },
    { scope: 'worker' },
  ],
  site: async ({}, use) => {
    const site = await startMockSite({ '/owls': OWLS, '/icon.png': ICON });
    await use(site);
    await site.dispose();
  },
});

const TITLE = 'How owls hunt in the dark';
const PROSE =
  'A barn owl can take a vole under snow by ear alone, because one ear sits a little higher than the other, and its ' +
  'face gathers sound like a dish. It flies slowly, low over the field, and listens.';
const ICON = {
  headers: { 'content-type': 'image/png' },
  body: Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGNQaGgAAAHkASELBwsZAAAAAElFTkSuQmCC',
    'base64',
  ),
};
const OWLS = articlePage(
  TITLE,
  [
    PROSE,
    `${PROSE} See <a href="/voles">the voles</a>, or call <code>listen()</code>. <img src="/owl.png" alt="An owl">`,
    `</p><h2>Silent wings</h2><blockquote><p>${PROSE}</p></blockquote><pre><code>${'owl.listen().'.repeat(12)}dive();</code></pre>
    <table><thead><tr><th>Owl</th><th>Span</th></tr></thead><tbody><tr><td>Barn</td><td>90 cm</td></tr></tbody></table><p>${PROSE}`,
    'התנשמת צדה בלילה בעזרת השמיעה בלבד, ועפה נמוך מעל השדה בשקט מוחלט.',
    ...Array(6).fill(PROSE),
    'The comb on the leading feather is called a fimbria, and it breaks up the noise of the air.',
  ],
  '<link rel="icon" href="/icon.png">',
);

const reader = (page) => page.getByRole('dialog', { name: 'Reader' });
const link = (within, name) => within.getByRole('link', { name, exact: true });

/** A route that answers only once it is let. */
function heldBack(html) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const route = (_, response) => released.then(() => response.setHeader('content-type', 'text/html').end(html));
  return { route, release };
}

onLaptopAndPhone(() => {
  test('a pasted link gets its title, is found by a word of its text, and can be read', async ({
    page,
    site,
    dogear,
    user: _,
  }) => {
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.goto('/');
    await saveLink(page, site.url('/owls'));
    await expect(link(row(page, TITLE), 'Read copy')).toBeVisible();
    await expect(row(page, TITLE).locator('img:visible')).toHaveJSProperty('naturalWidth', 1);

    await box(page).fill('fimbria');
    await expectSound(page, row(page, TITLE).locator('mark', { hasText: 'fimbria' }));
    await button(row(page, TITLE), 'Archive').click();
    await expect(row(page, TITLE)).toContainText('Archived');

    await link(row(page, TITLE), 'Read copy').click();
    await expectSound(page, reader(page).getByRole('heading', { name: TITLE, level: 1 }));
    await expect(page).toHaveTitle(`${TITLE} · Dogear`);
    await expect(reader(page)).toContainText(/2 min read.*Copy from/);
    await expect(reader(page).getByRole('cell', { name: '90 cm' })).toBeVisible();
    await expect(reader(page).getByText('התנשמת')).toHaveCSS('direction', 'rtl');
    await expect(link(reader(page), 'Original')).toHaveAttribute('href', site.url('/owls'));
    await expect(link(reader(page), 'the voles')).toHaveAttribute('href', site.url('/voles'));
    await button(page, 'Next match').click();
    await expect(reader(page).locator('mark')).toBeInViewport();

    await button(page, 'Back').click();
    await expect(row(page, TITLE).locator('mark')).toHaveText('fimbria');
    await expect(page).toHaveTitle('fimbria · Dogear');
    expect([...origins]).toEqual([dogear.url]);
  });

  test('a link that breaks says why, and offers its copy and the Wayback Machine', async ({ page, user, site }) => {
    await user.client.bookmarks.create({ url: site.url('/owls'), created_at: '2024-03-05T10:00:00Z' });
    await page.goto('/');
    await expect(link(row(page, TITLE), 'Read copy')).toBeVisible();
    await expect(page.locator('nav')).not.toContainText('Broken');

    site.routes['/owls'] = { status: 404 };
    await button(row(page, TITLE), 'Edit').click();
    await expect(editPanel(page)).toContainText(/Checked.*Working, with a saved copy/);
    await button(page, 'Fetch again').click();
    await expectSound(page, editPanel(page).getByText(/Broken.*404/));
    await button(page, 'Cancel').click();

    await expectSound(page, row(page, TITLE).getByText(/Broken.*404/));
    await expect(page.locator('nav')).toContainText('Broken1');
    const wayback = `https://web.archive.org/web/20240305/${site.url('/owls')}`;
    await expect(link(page, 'Wayback Machine')).toHaveAttribute('href', wayback);
    await link(page, 'Saved copy').click();
    await expectSound(page, reader(page).getByText('fimbria'));
  });

  test('no fetch or edit takes the copy away, until its owner replaces it', async ({ page, user, site }) => {
    const { id } = await user.client.bookmarks.create({ url: site.url('/owls') });
    site.routes['/'] = articlePage('The shop', Array(60).fill('Kettles, shoes and garden chairs, delivered tomorrow.'));
    await page.goto('/');
    await button(row(page, TITLE), 'Edit').click();

    site.routes['/owls'] = { status: 301, headers: { location: '/' } };
    await button(page, 'Fetch again').click();
    await expectSound(page, editPanel(page).getByText(/Unreachable, with a saved copy.*leads to a home page/));

    await user.client.bookmarks.update(id, { url: site.url('/typo') });
    await page.goto(`/read/${id}`);
    await expectSound(page, reader(page).getByText(/The copy is of the earlier address.*owls/));
    await expect(reader(page)).toContainText('fimbria');

    site.routes['/owls'] = site.routes['/'];
    await user.client.bookmarks.update(id, { url: site.url('/owls') });
    await page.goto('/');
    await button(row(page, TITLE), 'Edit').click();
    await expectSound(page, editPanel(page).getByText('The saved copy was kept.'));
    await button(page, 'Replace the copy').click();
    await button(page, 'Replace').click();
    await expect(editPanel(page)).toContainText('Working, with a saved copy.');
    expect((await user.client.pages.copy(id)).text).toContain('Kettles');
  });

  test('the sidebar, the overview and the rows agree on what is broken', async ({ page, user, site }) => {
    site.routes['/parked'] = articlePage('owls.example', ['This domain is for sale.']);
    site.routes['/down'] = { status: 500 };
    for (const title of ['parked', 'gone', 'down']) {
      await user.client.bookmarks.create({ url: site.url(`/${title}`), title });
    }
    await page.goto('/overview');
    await expect(link(page, 'Unreachable 1 bookmark')).toBeVisible();
    await link(page, 'Broken 2 bookmarks').click();
    await expect(box(page)).toHaveValue('is:dead');
    await expect(page.locator('nav a[href$="is%3Adead"]')).toHaveText('Broken2');
    await expect(rows(page)).toHaveText([/Broken.*404/, /Broken.*parked/]);

    await box(page).fill('is:d');
    await page.getByRole('option', { name: 'is:dead' }).click();
    await expect(rows(page)).toHaveCount(2);
  });
});

test('a title that arrives during an edit neither disturbs it nor is lost', async ({ page, user, site }) => {
  await page.goto('/');
  for (const [name, typed, title] of [
    ['Title', 'Mine', 'Mine'],
    ['Description', 'My words', TITLE],
  ]) {
    const { route, release } = heldBack(OWLS);
    site.routes[`/${name}`] = route;
    const bookmark = await user.client.bookmarks.create({ url: site.url(`/${name}`) });
    await expect(page.getByRole('link', { name: 'Fetching pages 1' })).toBeVisible();
    await button(rows(page).filter({ hasText: `/${name}` }), 'Edit').click();
    await field(editPanel(page), name).fill(typed);

    release();
    await expect(field(editPanel(page), 'Title')).toHaveAttribute('placeholder', TITLE);
    await expect(page.getByText('Fetching pages')).toBeHidden();
    await button(editPanel(page), 'Save').click();
    await expect(editPanel(page)).toBeHidden();
    expect(await bookmark.refresh()).toMatchObject({ title, [name.toLowerCase()]: typed });
  }
});

test('the reader opens by a key, and gives back the place in the list', async ({ page, user, site }) => {
  const { id } = await user.client.bookmarks.create({ url: site.url('/owls'), created_at: '2020-01-01T00:00:00Z' });
  const others = Array.from({ length: 130 }, (_, n) => site.url(`/other/${n}`)).join('\n');
  await user.request('POST', '/api/bookmarks/imports?fetch=false', others);
  await page.goto('/');
  await expect(page.getByText('131 bookmarks')).toBeVisible();
  await expect(async () => {
    await page.mouse.wheel(0, 20_000);
    await expect(link(row(page, TITLE), 'Read copy')).toBeInViewport({ timeout: 500 });
  }).toPass();
  await link(page, TITLE).focus();
  const place = await row(page, TITLE).boundingBox();

  await page.keyboard.press('r');
  await expect(reader(page).getByText('fimbria')).toBeVisible();
  await page.keyboard.press('End');
  await expect(reader(page).getByText('fimbria')).toBeInViewport();
  await page.goBack();
  await expect(link(page, TITLE)).toBeFocused();
  expect(await row(page, TITLE).boundingBox()).toEqual(place);

  await page.goto(`/read/${id}`);
  await expect(reader(page).getByText('fimbria')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL('/');
});

test('nothing in a copy runs or loads, even if the server let it through', async ({
  page,
  user,
  site,
  pageProblems,
}) => {
  const { id } = await user.client.bookmarks.create({ url: site.url('/owls') });
  const html = `<p onclick="document.title = 'ran'">Plain words</p><script>document.title = 'ran'</script>
    <a href="javascript:document.title = 'ran'">A trap</a><img src="${site.url('/pixel')}" alt="Pixel">
    <iframe src="${site.url('/frame')}"></iframe><form><input name="password"></form><svg><a>Drawn</a></svg>`;
  const json = { title: '', text: '', html, fetched_at: new Date().toISOString() };
  await page.route('**/content', (route) => route.fulfill({ json }));
  await page.goto(`/read/${id}`);

  await expect(reader(page).getByText('Plain words')).toBeVisible();
  await expect(reader(page).locator('script, iframe, form, input, [onclick], [src*=pixel]')).toHaveCount(0);
  await expect(reader(page).getByRole('article').getByRole('link')).toHaveCount(0);
  expect(site.requests.filter(({ path }) => /pixel|frame/.test(path))).toEqual([]);
  // Chromium reports a handler as it parses one, even in a document that is never shown.
  await expect.poll(() => pageProblems).toEqual([expect.stringContaining('script-src-attr blocked')]);
  pageProblems.length = 0;
});

import { articlePage, eventually, useMockSite } from '@dogear/shared/testing';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { FETCH_LIMITS, GuardedClient } from '../outgoing/guarded-client.ts';
import { Extractor } from './extractor.ts';

const PROSE = 'Bees tell each other where the clover is, by dancing on the comb in the dark of the hive. '.repeat(8);
const BEES = articlePage('How bees find their way', [PROSE, 'See <a href="maps">the maps</a>.', PROSE]);
/** Readability's time grows much faster than the depth. */
const STALLING = `<title>Deep</title>${('<div>a, b'.repeat(1_500) + '</div>'.repeat(1_500)).repeat(20)}`;

const site = useMockSite();
const client = new GuardedClient({ fetch: true, fetchAllow: ['127.0.0.1'] });
const extractor = new Extractor({ warn() {} }, { taskMs: 25_000 });
afterAll(() => extractor.onApplicationShutdown());

async function read(body, type = 'text/html') {
  site.routes['/blog/post'] = { body, headers: { 'content-type': type } };
  const answer = await client.get(site.url('/blog/post'));
  return extractor.read({ ...answer, contentType: answer.headers['content-type'] });
}

describe('a page', () => {
  it('gives its title, description, icons and article', async () => {
    const head = `<META NAME=Description content=" Bees &amp;\n flowers"><base href="/docs/">
      <link rel=icon href=a.svg><link rel=icon sizes=16x16 href=16.png><link rel="shortcut icon" sizes=48x48 href=48.png>
      <link rel=icon href="javascript:1">`;
    const { article, ...details } = await read(BEES.replace('</head>', `${head}</head>`));
    expect(details).toEqual({
      title: 'How bees find their way',
      description: 'Bees & flowers',
      iconUrls: ['/docs/48.png', '/docs/16.png', '/docs/a.svg', '/favicon.ico'].map(site.url),
      isWall: false,
    });
    expect(article.text).toBe(`${PROSE.trim()}\n\nSee the maps.\n\n${PROSE.trim()}`);
    expect(article.html).toContain(`href="${site.url('/docs/maps')}"`);
  });

  it.each([
    ['<title>A <b> &amp; c</title><p>Words', 'A <b> & c'],
    ['<svg><title>Logo</title></svg><meta property=og:title content=Shared><p>Words', 'Shared'],
    ['<HTML><HEAD><TITLE>Old</TITLE><BODY></BODY></HTML><P>Words', 'Old'],
    ['<script>"<title>No</title>"</script><!-- <title>No</title> --><title>Yes\0</title>Words', 'Yes'],
  ])('is read from %j', async (html, title) => {
    expect(await read(html)).toMatchObject({ title, article: { text: 'Words' } });
  });

  it('of plain text is kept as it is', async () => {
    const { article } = await read('1 < 2\n\n<script>x</script>', 'text/plain');
    expect(article.html).toBe('<pre>1 &lt; 2\n\n&lt;script&gt;x&lt;/script&gt;</pre>');
    expect(article.text).toBe('1 < 2\n\n<script>x</script>');
  });

  it.each([
    ['%PDF-1.7 <title>No</title>', 'application/pdf'],
    ['%PDF-1.7 <title>No</title>', ''],
    ['<svg><text>Words</text></svg>', 'image/svg+xml'],
    ['', 'text/html'],
  ])('that is %j as %j has no copy', async (body, type) => {
    expect(await read(body, type)).toEqual({ title: '', description: '', iconUrls: expect.any(Array), isWall: false });
  });

  it('that only script can draw has a title and no copy', async () => {
    const reading = await read('<title>Maps</title><div>Please enable JavaScript to use this site.</div>');
    expect([reading.title, reading.isWall, reading.article]).toEqual(['Maps', false, undefined]);
  });

  it('past the size limit keeps its title and its start', async () => {
    const { title, article } = await read(`<title>Long</title><p>Start ${'word '.repeat(FETCH_LIMITS.bytes / 4)}`);
    expect([title, article.text.slice(0, 10)]).toEqual(['Long', 'Start word']);
    expect(article.html.length).toBeLessThan(2_001_000);
  });
});

it.each([
  ['the header', 'Привет', 'koi8-r', '<meta charset=utf-8>', 'text/html; charset="KOI8-R"'],
  ['the BOM, before the header', 'Привет', 'utf-16', '', 'text/html; charset=koi8-r'],
  ['a meta tag', '日本語', 'shift_jis', '<meta charset=shift_jis>', 'text/html'],
  ['http-equiv', '中文', 'gbk', '<meta http-equiv=content-type content="text/html; charset=gb2312">', 'text/html'],
  ['a late meta tag', 'Žluť', 'iso-8859-2', `<!--${' '.repeat(2_000)}--><meta charset=iso-8859-2>`, 'text/html'],
  ['a Latin-1 label, as windows-1252', '“5 €”', 'windows-1252', '', 'text/html; charset=iso-8859-1'],
  ['the bytes, when the label is unknown', 'Café ☕', 'utf-8', '', 'text/html; charset=none'],
  ['a guess', 'Café', 'windows-1252', '', 'text/html'],
])('takes the character set from %s', async (_source, title, encoding, head, type) => {
  expect(await read(iconv.encode(`${head}<title>${title}</title>`, encoding), type)).toMatchObject({ title });
});

it.each([
  ['Just a moment...', 'site.test needs to review the security of your connection.', true],
  ['Shop', 'Please verify that you are a human.', true],
  ['Before you continue to YouTube', PROSE, true],
  ['Page not found | Shop', 'Try the search.', true],
  ['503 Service Temporarily Unavailable', 'nginx', true],
  ['Sign in · Forge', 'Forgot your password?', true],
  ['404 Not Found - HTTP reference', PROSE.repeat(3), false],
  ['Why sites ask you to prove you are human', `They say "verify you are human". ${PROSE}`, false],
  ['Access denied errors, explained', 'Check the owner of the file.', false],
])('tells whether "%s" is a wall', async (title, text, isWall) => {
  const reading = await read(articlePage(title, [text]));
  expect([reading.isWall, 'article' in reading]).toEqual([isWall, !isWall]);
});

describe('the worker', () => {
  function limited(limits) {
    const warn = vi.fn();
    const own = new Extractor({ warn }, { taskMs: 25_000, ...limits });
    onTestFinished(() => own.onApplicationShutdown());
    const readHtml = (html) => own.read({ url: site.url('/'), contentType: 'text/html', body: Buffer.from(html) });
    return { own, warn, readHtml };
  }

  it('is given up at the time limit, while other pages go past, and the page keeps its title', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const { readHtml, warn } = limited();
    await readHtml(BEES);
    const [stalled, next] = [readHtml(STALLING), readHtml(BEES)];
    vi.advanceTimersByTime(1_000);
    expect(await next).toHaveProperty('article');
    vi.advanceTimersByTime(24_000);
    expect(await stalled).toEqual({ title: 'Deep', description: '', iconUrls: expect.any(Array), isWall: false });
    expect(warn.mock.calls[0][0].err.message).toContain('time limit');
    expect(await readHtml(BEES)).toHaveProperty('article');
  });

  it('is replaced when it runs out of memory', async () => {
    const { readHtml, warn } = limited({ heapMb: 32 });
    expect(await readHtml(`<title>Big</title>${'<p a b c d e f g h>x'.repeat(50_000)}`)).toMatchObject({
      title: 'Big',
    });
    expect(warn.mock.calls[0][0].err.code).toBe('ERR_WORKER_OUT_OF_MEMORY');
    expect(await readHtml(BEES)).toHaveProperty('article');
  });

  it('starts on first use, and is let go when idle', async () => {
    const { own, readHtml } = limited({ idleMs: 20, slowMs: 25_000 });
    expect(own.pool.size).toBe(0);
    await Promise.all([readHtml(BEES), readHtml(BEES)]);
    expect(own.pool.size).toBe(1);
    await eventually(() => expect(own.pool.size).toBe(0));
    expect(await readHtml(BEES)).toHaveProperty('article');
  });

  it('refuses unfinished pages at a shutdown, so that none is taken for empty', async () => {
    const { own, readHtml } = limited();
    const readings = Promise.allSettled([readHtml(STALLING), readHtml(BEES)]);
    await own.onApplicationShutdown();
    expect((await readings).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  });

  it('cleans an article from an import', async () => {
    const copy = await extractor.clean({ url: site.url('/'), html: '<p onclick="x()">Kept<script>x()</script>' });
    expect(copy).toEqual({ html: '<p>Kept</p>', text: 'Kept' });
  });
});

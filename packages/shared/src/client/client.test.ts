import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ApiError, DogearClient, NetworkError } from './index.ts';

const stored = {
  id: '12',
  profile_id: '5',
  url: 'https://example.org',
  rating: null,
  title: '',
  description: '',
  notes: '',
  tags: [],
  folder: [],
  unread: false,
  archived: false,
  created_at: '2025-01-01T00:00:00.000Z',
  updated_at: '2025-01-01T00:00:00.000Z',
  deleted_at: null,
  page: { status: 'pending' },
};
const problem = (status, code, more = {}) => ({
  type: 'about:blank',
  title: code,
  status,
  code,
  detail: code,
  ...more,
});

async function serve(answer) {
  const server = createServer((request, response) => {
    const { status = 200, headers, body } = answer(request);
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { server, baseUrl: `http://127.0.0.1:${server.address().port}` };
}

it.each(['/links', '/links/'])('walks every page under the sub-path %s', async (subPath) => {
  const answers = {
    '/links/api/bookmarks?limit=1': {
      body: [stored],
      headers: { link: '<http://inner.invalid/bookmarks?cursor=a%2Bb>; rel="next"' },
    },
    '/links/api/bookmarks?limit=1&cursor=a%2Bb': { body: [{ ...stored, id: '13' }] },
  };
  const { baseUrl } = await serve(({ url }) => answers[url] ?? { status: 404 });
  const ids = [];
  for await (const { id } of new DogearClient({ baseUrl: baseUrl + subPath }).bookmarks.all({ limit: 1 })) ids.push(id);
  expect(ids).toEqual(['12', '13']);
});

it('gives a bookmark that refreshes itself and finds its owner', async () => {
  const owner = { profile_id: '5', username: 'ada', full_name: 'Ada' };
  const answers = { '/api/bookmarks/12': stored, '/api/profiles/5': owner };
  const { baseUrl } = await serve(({ url }) => ({ body: answers[url] }));
  const bookmark = await new DogearClient({ baseUrl }).bookmarks.get('12');
  const { etag } = bookmark;
  expect(bookmark).toEqual(stored);

  answers['/api/bookmarks/12'] = { ...stored, rating: 7, updated_at: '2025-01-02T00:00:00.000Z' };
  await bookmark.refresh();
  expect(bookmark.rating).toBe(7);
  expect(bookmark.etag).not.toBe(etag);
  expect(await bookmark.owner()).toEqual(owner);
});

it('renews a refused token once, and no more', async () => {
  const { baseUrl } = await serve(({ headers }) =>
    headers.authorization === 'Bearer new' ? { body: { count: 3 } } : { status: 401, body: problem(401, 'expired') },
  );
  const renew = vi.fn().mockResolvedValueOnce('new').mockResolvedValue('also old');
  const { bookmarks } = new DogearClient({ baseUrl, token: { current: () => 'old', renew } });
  expect(await bookmarks.count()).toBe(3);
  await expect(bookmarks.count()).rejects.toMatchObject({ status: 401 });
  expect(renew.mock.calls).toEqual([['old'], ['old']]);
});

it.each([
  [
    { status: 409, body: problem(409, 'saved', { existing_id: '4' }) },
    { code: 'saved', existingId: '4' },
  ],
  [
    { status: 400, body: { error: 'invalid_grant' } },
    { status: 400, code: 'invalid_grant' },
  ],
  [
    { status: 503, headers: { 'retry-after': '2' }, body: '<h1>Down</h1>' },
    { status: 503, retryAfterSeconds: 2 },
  ],
  [{ body: '<h1>Another site</h1>' }, { code: 'unexpected_response' }],
])('reads the answer %j as an error', async (answer, expected) => {
  const { baseUrl } = await serve(() => answer);
  const error = await new DogearClient({ baseUrl }).bookmarks.count().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject(expected);
});

it('tells a lost connection from a refusal', async () => {
  const { baseUrl, server } = await serve(() => ({}));
  server.prependListener('request', ({ socket }) => socket.destroy());
  await expect(new DogearClient({ baseUrl }).profiles.me()).rejects.toBeInstanceOf(NetworkError);
});

import { newUser, request, useDogear } from '@dogear/shared/testing';
import { beforeEach, describe, expect, it } from 'vitest';

const dogear = useDogear();
let user;
beforeEach(async () => {
  user = await newUser(dogear);
});
const save = (body) => user.request('POST', '/api/bookmarks', body);

describe('saving', () => {
  it('needs only a URL, and fills in the rest', async () => {
    const { status, headers, json } = await save({ url: '  example.org/a ', rating: '7' });
    const { profile_id } = await user.client.profiles.me();
    expect(status).toBe(201);
    expect(json).toEqual({
      id: expect.stringMatching(/^\d+$/),
      profile_id,
      url: 'https://example.org/a',
      rating: 7,
      title: '',
      description: '',
      notes: '',
      tags: [],
      folder: [],
      unread: false,
      archived: false,
      created_at: expect.stringMatching(/Z$/),
      updated_at: json.created_at,
      deleted_at: null,
      page: { status: 'pending' },
    });
    expect((await user.request('GET', headers.get('location'))).json).toEqual(json);
  });

  it('keeps any text as it was given', async () => {
    const text = 'a\0b $where \'); DROP TABLE-- <b>"😀" \u202e\r\n';
    const { id } = await user.client.bookmarks.create({ url: 'obsidian://open?vault=x', title: text, notes: text });
    expect(await user.client.bookmarks.get(id)).toMatchObject({ title: text, notes: text });
  });

  it('gives one 201 and nineteen 409s to twenty saves at once', async () => {
    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, n) => save({ url: `https://A.example/?utm_id=${n}` })),
    );
    const [created, ...others] = answers.toSorted((a, b) => a.status - b.status);
    expect(created.status).toBe(201);
    expect(others.map(({ status, json }) => [status, json.existing_id])).toEqual(
      others.map(() => [409, created.json.id]),
    );
    expect(await user.client.bookmarks.count()).toBe(1);
  });

  it('keeps the first spelling of a tag', async () => {
    await save({ url: 'a.example', tags: ['#To  Read', 'to read', 'Straße'] });
    expect((await save({ url: 'b.example', tags: ['TO READ', 'STRASSE', ' '] })).json.tags).toEqual([
      'To Read',
      'Straße',
    ]);
  });

  it.each([
    [{}, 'url'],
    [{ url: { $gt: '' } }, 'url'],
    [{ url: 'java\nscript:alert(1)' }, 'url'],
    [{ url: `https://a.example/${'x'.repeat(16_384)}` }, 'url'],
    [{ url: 'a.example', rating: 11 }, 'rating'],
    [{ url: 'a.example', rating: 1.5 }, 'rating'],
    [{ url: 'a.example', title: 'x'.repeat(4_097) }, 'title'],
    [{ url: 'a.example', tags: [{}] }, 'tags.0'],
    [{ url: 'a.example', folder: 'Dev' }, 'folder'],
    [[], 'body'],
  ])('refuses bad input %#, naming the field', async (body, field) => {
    expect(await save(body)).toMatchObject({ status: 400, json: { errors: [{ field }] } });
    expect(await user.client.bookmarks.count()).toBe(0);
  });
});

describe('editing', () => {
  it('keeps omitted fields, and refuses a stale If-Match', async () => {
    const { json, headers } = await save({ url: 'a.example', title: 'A', rating: 3 });
    const [path, ifMatch] = [`/api/bookmarks/${json.id}`, { 'if-match': headers.get('etag') }];
    const [first, second] = await Promise.all([
      user.request('PATCH', path, { rating: null }, ifMatch),
      user.request('PATCH', path, { rating: null }, ifMatch),
    ]);
    expect([first.status, second.status].toSorted((a, b) => a - b)).toEqual([200, 412]);
    const read = await user.request('GET', path);
    expect(read.json).toMatchObject({ title: 'A', rating: null });
    expect((await user.request('GET', path, undefined, { 'if-none-match': read.headers.get('etag') })).status).toBe(
      304,
    );
  });

  it('frees the old URL, and cannot take that of another bookmark', async () => {
    const [a, b] = [(await save({ url: 'a.example' })).json, (await save({ url: 'b.example' })).json];
    const clash = await user.request('PATCH', `/api/bookmarks/${a.id}`, { url: 'https://B.example/' });
    expect(clash).toMatchObject({ status: 409, json: { existing_id: b.id } });
    await user.client.bookmarks.update(a.id, { url: 'c.example' });
    expect((await user.client.bookmarks.lookup('c.example/')).id).toBe(a.id);
    expect((await save({ url: 'a.example' })).status).toBe(201);
  });
});

describe('the trash', () => {
  it('hides a bookmark until it is restored', async () => {
    const { id } = await user.client.bookmarks.create({ url: 'a.example', title: 'Zeppelin' });
    expect((await user.client.bookmarks.trash(id)).deleted_at).not.toBeNull();
    expect((await user.request('GET', `/api/bookmarks/${id}`)).status).toBe(404);
    expect(await user.client.bookmarks.count({ q: 'zeppelin' })).toBe(0);
    await user.client.bookmarks.restore(id);
    expect((await user.client.bookmarks.list({ q: 'zeppelin' })).items).toMatchObject([{ id, deleted_at: null }]);
  });

  it('gives a bookmark back, whole, when its URL is saved again', async () => {
    const { id } = await user.client.bookmarks.create({ url: 'a.example', notes: 'mine', tags: ['old'], rating: 9 });
    await user.client.bookmarks.trash(id);
    expect(await save({ url: 'a.example', title: 'New', notes: '', tags: ['new'] })).toMatchObject({
      status: 201,
      json: { id, title: 'New', notes: 'mine', tags: ['new', 'old'], rating: 9, deleted_at: null },
    });
  });
});

describe('access', () => {
  it("treats someone else's bookmark as missing", async () => {
    const path = `/api/bookmarks/${(await save({ url: 'a.example' })).json.id}`;
    const other = await newUser(dogear);
    const answers = await Promise.all([
      other.request('GET', path),
      other.request('PATCH', path, { title: 'x' }),
      other.request('DELETE', path),
      other.request('POST', `${path}/restore`),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 404]);
    expect((await other.client.bookmarks.list({ q: 'example' })).items).toEqual([]);
    expect((await request(dogear, 'GET', path)).status).toBe(401);
  });

  it.each(['/abc', '/9007199254740993', '?limit=1001', '?limit=x', '?sort=best', '?cursor=abc', '?q=a&q=b'])(
    'answers 400 to %s',
    async (suffix) => {
      expect((await user.request('GET', `/api/bookmarks${suffix}`)).status).toBe(400);
    },
  );
});

it('pages through ties by the Link header, and has everything after a crash', async () => {
  const ids = [];
  for (let n = 0; n < 7; n++)
    ids.push((await save({ url: `a.example/${n}`, created_at: '2020-01-01T00:00:00Z' })).json.id);
  await dogear.kill();
  await dogear.restart();

  const seen = [];
  for (let path = '/api/bookmarks?limit=3&q=example'; path;) {
    const { json, headers } = await user.request('GET', path);
    seen.push(json.map(({ id }) => id));
    path = /<(.*)>; rel="next"/.exec(headers.get('link') ?? '')?.[1];
  }
  ids.reverse();
  expect(seen).toEqual([ids.slice(0, 3), ids.slice(3, 6), ids.slice(6)]);
});

import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Dogear, eventually, newUser, request, signIn, type TestUser } from '@dogear/shared/testing/harness';
import { outsideFile, python } from './python.ts';

export async function validateDocument(dogear: Dogear): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'dogear-openapi-'));
  try {
    const file = join(folder, 'openapi.json');
    await writeFile(file, (await request(dogear, 'GET', '/api/openapi.json')).text);
    await python(['-m', 'openapi_spec_validator', '--schema', '3.1', file]);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Things for requests to find, since random ids would only ever meet a 404. */
async function fillLibrary({ client }: TestUser): Promise<Record<'IMPORT' | 'FIRST' | 'SECOND' | 'THIRD', string>> {
  const articles = Array.from({ length: 20 }, (_item, index) => ({
    url: `https://example.org/${index}`,
    title: 'Owls',
    tags: ['birds', `tag-${index}`],
    is_archived: 0,
    content: '<p>Owls hunt at night.</p>',
  }));
  const { id } = await client.imports.start(new Blob([JSON.stringify(articles)]));
  await eventually(async () => (await client.imports.get(id)).status === 'done');
  const [first, second, third] = await Promise.all(
    articles.slice(0, 3).map(async ({ url }) => (await client.bookmarks.lookup(url))?.id),
  );
  if (!first || !second || !third) throw new Error('The sample library was not imported.');
  return { IMPORT: id, FIRST: first, SECOND: second, THIRD: third };
}

/** As the admin, so that every route lets it in. schemathesis.toml has the checks and the bounds. */
export async function runSchemathesis(dogear: Dogear): Promise<void> {
  const admin = await newUser(dogear);
  const [other, spare, keeper] = await Promise.all([newUser(dogear), newUser(dogear), newUser(dogear)]);
  const { json: account } = await other.request<{ account_id: string }>('GET', '/api/auth/accounts/me');
  const config = ['--config-file', outsideFile('schemathesis.toml')];
  await python(['-m', 'schemathesis.cli', ...config, 'run', `${dogear.url}/api/openapi.json`], {
    ...(await fillLibrary(admin)),
    TOKEN: admin.token,
    SPARE_TOKEN: spare.token,
    DOOMED_TOKEN: (await signIn(dogear, spare)).token,
    KEEPER_TOKEN: keeper.token,
    KEPT: (await fillLibrary(keeper)).FIRST,
    OTHER_ACCOUNT: account.account_id,
  });
  const { status } = await admin.request('GET', '/api/auth/admin/accounts');
  if (status !== 200) throw new Error('Schemathesis lost its session, so some of its requests tested nothing.');
}

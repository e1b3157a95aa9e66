import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Dogear, newUser, request } from '@dogear/shared/testing/harness';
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

/** As the admin, so that every route lets it in. schemathesis.toml has the checks and the bounds. */
export async function runSchemathesis(dogear: Dogear): Promise<void> {
  const admin = await newUser(dogear);
  const other = await newUser(dogear);
  for (let index = 0; index < 20; index++) {
    await admin.client.bookmarks.create({ url: `https://example.org/${index}`, tags: ['a', '0'], folder: ['0'] });
  }
  const { json: account } = await other.request<{ account_id: string }>('GET', '/api/auth/accounts/me');
  const config = ['--config-file', outsideFile('schemathesis.toml')];
  await python(['-m', 'schemathesis.cli', ...config, 'run', `${dogear.url}/api/openapi.json`, '--max-time', '60'], {
    TOKEN: admin.token,
    OTHER_TOKEN: (await newUser(dogear)).token,
    OTHER_ACCOUNT: account.account_id,
  });
}

import { eventually, newUser, request, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { clockAt } from '../upgrade/testing/clock.ts';

const dogear = useDogear();
const HOUR_MS = 60 * 60_000;

it('finishes an import, and keeps a lock on passwords to its time, after the clock was set back', async () => {
  const ada = await newUser(dogear);
  const guess = () => request(dogear, 'POST', '/api/auth/token', { username: ada.username, password: 'not this one' });
  for (let count = 0; count < 10; count++) await guess();
  const links = Array.from({ length: 3_000 }, (_, n) => `https://example.org/${n}`);
  const { id } = await ada.client.imports.start(links.join('\n'));

  await dogear.restart(clockAt(Date.now() - HOUR_MS));
  await eventually(async () => (await ada.client.imports.get(id)).status === 'done', { timeout: 50_000 });
  expect(await ada.client.bookmarks.count()).toBe(links.length);
  const { status, headers } = await guess();
  expect(status).toBe(429);
  expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(15 * 60);
});

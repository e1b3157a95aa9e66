import { eventually, newUser, request, useCluster } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';

describe('the four as separate processes', () => {
  const cluster = useCluster();

  it('answer 503 while auth is down, and heal when it is back', async () => {
    const user = await newUser(cluster);
    await user.client.bookmarks.create({ url: 'https://example.org/kept' });

    await cluster.auth[0].stop();
    for (const path of ['/api/bookmarks', '/api/profiles/me', '/api/auth/token']) {
      // An answer from before the outage may be reused until its lease ends.
      const answer = await eventually(async () => {
        const latest = await user.request('GET', path);
        return latest.status !== 200 && latest;
      });
      expect(answer.status, path).toBe(503);
      expect(answer.headers.get('retry-after'), path).toMatch(/^\d+$/);
    }
    const health = await request(cluster, 'GET', '/health');
    expect(health).toMatchObject({ status: 503, json: { checks: { auth: 'failing' } } });

    await cluster.auth[0].restart();
    expect(await eventually(() => user.client.bookmarks.count())).toBe(1);
    expect((await request(cluster, 'GET', '/health')).status).toBe(200);
  });
});

import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { engine, eventually, newUser, request, reservePort, startCluster, startDogear } from '@dogear/shared/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { metric } from './testing/held-requests.ts';

const TRACE_ID = '0af7651916cd43dd8448eb211c80319c';
const CALLER_SPAN = 'b7ad6b7169203331';

async function given(start, env) {
  const dogear = await start({ env });
  onTestFinished(() => dogear.dispose());
  return dogear;
}

async function givenCollector() {
  const posts = [];
  const server = createServer((incoming, response) => {
    void buffer(incoming).then((body) => {
      posts.push({ url: incoming.url, headers: incoming.headers, body });
      response.end();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const spans = () =>
    posts
      .flatMap(({ body }) => JSON.parse(body).resourceSpans)
      .flatMap(({ resource, scopeSpans }) => {
        const service = resource.attributes.find(({ key }) => key === 'service.name').value.stringValue;
        return scopeSpans.flatMap((scope) => scope.spans.map((span) => ({ ...span, service })));
      });
  return { posts, spans, env: { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${server.address().port}` } };
}

/** Puts users' text and secrets into paths, queries, headers and bodies, and returns them. */
async function usePrivately(dogear) {
  const user = await newUser(dogear);
  await user.client.bookmarks.create({ url: 'https://example.org/hushurl', tags: ['hushtag'] });
  await user.request('GET', '/api/bookmarks?q=hushquery');
  await user.request('PATCH', '/api/bookmarks/tags/hushtag', { name: 'hushname' });
  for (const path of ['/api/bookmarks/hush/path', '/hushpage', '/save?url=hushsave']) await user.request('GET', path);
  const { id } = (await user.request('POST', '/api/bookmarks/searches', { name: 'hush', q: 'hush' })).json;
  const key = (await user.request('PUT', `/api/bookmarks/searches/${id}/share`)).json.share_url.split('/').at(-1);
  expect((await request(dogear, 'GET', `/s/${key}`)).status).toBe(200);
  return { user, secrets: ['hush', key, user.token, user.username, user.password] };
}

it('serves metrics on their own loopback port, by route pattern, with nothing of any user', async () => {
  const port = await reservePort();
  const dogear = await given(startDogear, { DOGEAR_METRICS_PORT: String(port) });
  const { user, secrets } = await usePrivately(dogear);
  await user.request('GET', '/api/bookmarks/987654');
  await user.client.imports.start('https://example.org/imported\n');
  await eventually(async () => (await metric(port, 'dogear_job_runs_total{kind="import",outcome="done"}')) >= 1);

  const labels = 'service="bookmarks",method="GET",route="/bookmarks/:id"';
  expect(await metric(port, `dogear_http_requests_total{${labels},status="404"}`)).toBe(1);
  expect(await metric(port, `dogear_http_request_duration_seconds_count{${labels}}`)).toBe(1);
  expect(await metric(port, 'process_resident_memory_bytes')).toBeGreaterThan(1e7);
  expect(await metric(port, 'nodejs_eventloop_lag_p99_seconds')).toBeGreaterThan(0);
  expect(await metric(port, 'dogear_jobs_due')).toBeGreaterThanOrEqual(0);

  const { text } = await request({ url: `http://127.0.0.1:${port}` }, 'GET', '/metrics');
  for (const secret of secrets) expect(text).not.toContain(secret);
  expect((await request(dogear, 'GET', '/metrics')).text).not.toContain('dogear_http');
  await expect(request({ url: `http://127.0.0.2:${port}` }, 'GET', '/metrics')).rejects.toThrow('fetch failed');
});

describe.runIf(engine === 'sqlite')('traces', () => {
  it.each([
    ['one process', startDogear],
    ['four processes', startCluster],
  ])('follow a request along the chain in %s, and hold nothing of any user', async (_name, start) => {
    const collector = await givenCollector();
    const env = { ...collector.env, OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json', OTEL_BSP_SCHEDULE_DELAY: '20' };
    const dogear = await given(start, env);
    const { secrets } = await usePrivately(dogear);
    const traceparent = `00-${TRACE_ID}-${CALLER_SPAN}-01`;
    const ben = await newUser(dogear);
    await ben.request('POST', '/api/bookmarks', { url: 'https://example.org' }, { traceparent });

    const inTrace = () => collector.spans().filter(({ traceId }) => traceId === TRACE_ID);
    await eventually(() => inTrace().length === 4);
    const chainFrom = (id) =>
      inTrace()
        .filter(({ parentSpanId }) => parentSpanId === id)
        .map(({ service, name, spanId }) => [`${service} ${name}`, ...chainFrom(spanId)].join(' > '));
    expect(chainFrom(CALLER_SPAN)).toEqual([
      'dogear-web POST bookmarks > dogear-bookmarks POST /bookmarks > dogear-profiles GET /profiles/caller > dogear-auth GET /auth/token',
    ]);
    expect(collector.spans().map(({ name }) => name)).toContain('GET /shares/:file');
    const sent = collector.posts.map(({ body }) => body.toString()).join();
    for (const secret of [...secrets, ben.token]) expect(sent).not.toContain(secret);
  });

  it('go as protobuf by default, with the given headers, and the last ones at shutdown', async () => {
    const { env, posts } = await givenCollector();
    const rarely = { OTEL_BSP_SCHEDULE_DELAY: '600000', OTEL_EXPORTER_OTLP_HEADERS: 'x-team=links' };
    const dogear = await given(startDogear, { ...env, ...rarely });
    await request(dogear, 'GET', '/api/auth/signup');
    expect(await dogear.stop()).toEqual({ code: 0, signal: null });
    const headers = { 'content-type': 'application/x-protobuf', 'x-team': 'links' };
    expect(posts).toMatchObject([{ url: '/v1/traces', headers }]);
    expect(posts[0].body.toString()).toContain('GET /auth/signup');
  });

  it('follow the standard sampler and names', async () => {
    const { env, spans } = await givenCollector();
    const chosen = { OTEL_TRACES_SAMPLER: 'parentbased_always_off', OTEL_SERVICE_NAME: 'links' };
    const dogear = await given(startDogear, { ...env, ...chosen, OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json' });
    await newUser(dogear);
    await request(dogear, 'GET', '/api/auth/signup', undefined, { traceparent: `00-${TRACE_ID}-${CALLER_SPAN}-01` });
    await dogear.stop();
    expect(new Set(spans().map(({ service }) => service))).toEqual(new Set(['links-auth', 'links-web']));
    expect(spans()).toHaveLength(2);
  });

  it('harm nothing while the collector is down', async () => {
    const OTEL_EXPORTER_OTLP_ENDPOINT = `http://127.0.0.1:${await reservePort()}`;
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT, OTEL_BSP_SCHEDULE_DELAY: '20', OTEL_EXPORTER_OTLP_TIMEOUT: '100' };
    const dogear = await given(startDogear, env);
    const { client } = await newUser(dogear);
    await eventually(() => dogear.logs().includes('Traces could not be sent'));
    expect(await client.bookmarks.count()).toBe(0);
    expect(await dogear.stop()).toEqual({ code: 0, signal: null });
  });
});

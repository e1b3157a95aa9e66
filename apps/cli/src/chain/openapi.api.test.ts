import { LIMITS } from '@dogear/shared/contracts';
import { loadSettings } from '@dogear/shared/service';
import { portSettings, request, reservePorts, throwawayStorage, useCluster } from '@dogear/shared/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SERVICE_NAMES } from '../serve/options.ts';
import { startService } from '../serve/start-service.ts';

const operationsOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ route: `${method.toUpperCase()} ${path}`, ...operation })),
  );

describe('in one process', () => {
  /** What web does not pass on as a service's own, and what HTTP itself defines. */
  const LEFT_OUT = /^(HEAD|OPTIONS) | \/(?!(auth|profiles|bookmarks)(\/|$))/;
  const WITHOUT_BODY = ['revokeToken', 'fetchPage'];

  const running = {};
  let storage;
  let document;
  const operation = (id) => operationsOf(document).find(({ operationId }) => operationId === id);

  beforeAll(async () => {
    storage = await throwawayStorage();
    const env = { DOGEAR_FETCH: 'off', DOGEAR_LOG_LEVEL: 'error' };
    const settings = loadSettings({ ...storage.env, ...portSettings(await reservePorts()), ...env });
    for (const name of SERVICE_NAMES) running[name] = await startService(name, settings);
    document = (await request(running.web, 'GET', '/api/openapi.json')).json;
  });

  afterAll(async () => {
    for (const service of Object.values(running).toReversed()) await service.close();
    await storage.dispose();
  });

  it('holds every route that the routers know, and no other', () => {
    const routes = Object.values(running).flatMap((service) => service.routes ?? []);
    const expected = routes.filter((route) => !LEFT_OUT.test(route)).map((route) => route.replace(/:(\w+)/g, '{$1}'));
    expect(new Set(operationsOf(document).map(({ route }) => route))).toEqual(new Set(expected));
  });

  it('gives each route an id of its own, a summary and its answer', () => {
    const operations = operationsOf(document);
    for (const { route, operationId, summary, responses } of operations) {
      expect.soft(summary, `@Operation on ${route}`).toBeTruthy();
      const success = responses[200] ?? responses[201] ?? responses[202];
      if (!success || WITHOUT_BODY.includes(operationId)) continue;
      expect.soft(success.content, `\`returns\` in the @Operation of ${route}`).toBeDefined();
    }
    expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  });

  it('refers only to components that it has', () => {
    const references = [...JSON.stringify(document).matchAll(/"#\/components\/(\w+)\/(\w+)"/g)];
    expect(references.length).toBeGreaterThan(100);
    for (const [, kind, name] of references) expect(document.components[kind]).toHaveProperty(name);
  });

  it('takes limits, defaults and access from what enforces them', () => {
    expect(document.components.schemas.NewBookmark).toMatchObject({
      required: ['url'],
      properties: { tags: { maxItems: LIMITS.tags, items: { maxLength: LIMITS.tag } } },
    });
    expect(operation('listBookmarks').parameters).toContainEqual({
      name: 'limit',
      in: 'query',
      required: false,
      schema: { type: 'integer', minimum: 1, maximum: LIMITS.pageSize, default: 50 },
    });
    expect(operation('startImport').parameters.find(({ name }) => name === 'fetch').schema).toEqual({
      type: 'boolean',
      default: true,
    });
    expect(operation('lookUpBookmark').parameters).toMatchObject([
      { name: 'url', required: true },
      { name: 'trashed', required: false },
    ]);
    expect(operation('createBookmark').security).toContainEqual({ oauth2: ['bookmarks:write'] });
    expect(operation('listAccounts').security).toEqual([{ session: ['admin'] }]);
    expect(operation('signIn').security).toEqual([]);
  });

  it('shows each operation on the reference page', async () => {
    const { text } = await request(running.web, 'GET', '/api/docs');
    expect(operationsOf(document).filter(({ operationId }) => !text.includes(`id="${operationId}"`))).toEqual([]);
  });
});

describe('apart, under a sub-path', () => {
  const API = 'https://home.test/links/api';
  const cluster = useCluster({ env: { DOGEAR_PUBLIC_URL: 'https://home.test/links' } });

  it('joins all three services, at the public address', async () => {
    const { json } = await request(cluster, 'GET', '/links/api/openapi.json');
    expect(Object.keys(json.paths)).toEqual(expect.arrayContaining(['/auth/token', '/profiles/me', '/bookmarks']));
    expect(json.servers).toEqual([{ url: API }]);
    expect(json.components.securitySchemes.oauth2.flows.authorizationCode.tokenUrl).toBe(`${API}/auth/oauth/token`);
    expect((await request(cluster, 'GET', '/links/api/docs')).text).toContain('href="/links/api/openapi.json"');
  });

  it('answers 503 while a service is down, and never a part of the document', async () => {
    await cluster.profiles[0].kill();
    expect((await request(cluster, 'GET', '/links/api/openapi.json')).json).toMatchObject({ status: 503 });
  });
});

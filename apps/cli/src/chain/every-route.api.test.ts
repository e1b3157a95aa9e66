import { SCOPES } from '@dogear/shared/contracts';
import { loadSettings, serviceSecret } from '@dogear/shared/service';
import {
  eventually,
  newUser,
  portSettings,
  request,
  reservePorts,
  signIn,
  throwawayStorage,
} from '@dogear/shared/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { SERVICE_NAMES } from '../serve/options.ts';
import { startService } from '../serve/start-service.ts';
import { allowApp, systemToken } from './testing/grants.ts';

/** Who may use a route; the first match counts. A new route falls under its prefix, unless a line says otherwise. */
const RULES = [
  [/^GET (\/\w+)?\/(health|version)$|^GET \/openapi$/, 'public'],
  [/^GET \/auth\/(signup|consent)$|^POST \/auth\/(accounts|token|password-resets)$/, 'public'],
  [/^POST \/auth\/(invitations|password-resets)\/check$/, 'public'],
  [/ \/auth\/oauth\/(authorize|token|revoke|introspect|register|metadata|jwks)$/, 'public'],
  [/^GET \/bookmarks\/icons\//, 'public'],
  [/^GET \/(shares\/|mcp\/metadata$)|^OPTIONS \/mcp/, 'public'],
  [/ \/mcp$/, 'signed-in'],
  [/^\w+ \/auth\/token$|^GET \/profiles\/(caller|:profile_id)$/, 'signed-in'],
  [/^GET \/linkding\/api\/user\/profile/, 'signed-in'],
  [/^GET \/linkding\/api\/(?!bookmarks\/shared)/, 'bookmarks:read'],
  [/^(?!GET)\w+ \/linkding\/api\//, 'bookmarks:write'],
  [/ \/linkding/, 'public'],
  [/ \/internal\//, 'system'],
  [/ \/auth\/admin\//, 'admin'],
  [/ \/auth\//, 'password-session'],
  [/^GET \/profiles/, 'profile:read'],
  [/ \/profiles/, 'profile:write'],
  [/^GET \/bookmarks|^POST \/bookmarks\/export$/, 'bookmarks:read'],
  [/ \/bookmarks/, 'bookmarks:write'],
];

const made = async (user, path, body) => (await user.request('POST', `/api${path}`, body)).json;
let links = 0;
const saved = async (user, fields?) =>
  (await made(user, '/bookmarks', { url: `example.org/${links++}`, ...fields })).id;
const trashed = async (user) => (await user.request('DELETE', `/api/bookmarks/${await saved(user)}`)).json.id;
async function withCopy(user) {
  const url = `https://example.org/${links++}`;
  await made(user, '/bookmarks/imports', JSON.stringify([{ url, is_archived: 0, content: 'An article' }]));
  await eventually(
    async () => (await user.request('GET', `/api/bookmarks/lookup?url=${url}`)).json[0]?.page.has_copy === true,
  );
  return (await user.request('GET', `/api/bookmarks/lookup?url=${url}`)).json[0].id;
}
/** One that still runs refuses to bring links back. */
async function finishedImport(user) {
  const { id } = await made(user, '/bookmarks/imports', `https://example.org/${links++}`);
  await eventually(async () => (await user.client.imports.get(id)).status === 'done');
  return id;
}
const anotherSession = async (user) =>
  (await (await signIn(running.web, user)).client.sessions.list()).find(({ current }) => current).id;

/** For each path with a parameter: how a user comes to own one. A route that no line matches fails the test. */
const OWNED = [
  [
    / \/auth\/api-tokens\/:/,
    async (user) => (await made(user, '/auth/api-tokens', { name: 'a', scope: SCOPES[0] })).id,
  ],
  [/ \/auth\/apps\/:/, async (user) => (await allowApp(running.web, user)).clientId],
  [/ \/auth\/sessions\/:/, anotherSession],
  [/ \/linkding\/api\/bookmarks\/:/, saved],
  [/ \/linkding\/api\/tags\/:/, async (user) => (await user.request('POST', '/linkding/api/tags/', BODY)).json.id],
  [/ \/bookmarks\/(trash\/:|:id\/restore)/, trashed],
  [/ \/bookmarks\/:id\/content/, withCopy],
  [/ \/bookmarks\/:id/, saved],
  [/ \/bookmarks\/imports\/:/, finishedImport],
  [
    / \/bookmarks\/searches\/:/,
    async (user) => (await made(user, '/bookmarks/searches', { name: `s${links++}`, q: 'a' })).id,
  ],
  [/ \/bookmarks\/tags\/:/, (user) => saved(user, { tags: ['mine'] }).then(() => 'mine')],
  [
    / \/bookmarks\/undo\/:/,
    async (user) => (await made(user, '/bookmarks/bulk', { ids: [await saved(user)], trash: true })).undo_id,
  ],
];
/** What these show is meant for every user. */
const SHARED = ['GET /profiles/:profile_id'];
/** Valid for every route with a parameter, so that only the id can be at fault. */
const BODY = { name: 'renamed', title: 'Renamed' };

const running = {};
let storage;
let routes;
let admin;
let user;
let system;

const lookUp = (table, route) => table.find(([pattern]) => pattern.test(route.replace(/^HEAD/, 'GET')))?.[1];
const under = (...rules) => routes.filter(({ rule }) => rules.includes(rule));
const isLinkding = (route) => route.includes(' /linkding');
const guarded = () => routes.filter(({ rule }) => rule !== 'public');
const apiToken = async (scopes) => (await admin.client.apiTokens.create({ name: 'a', scope: scopes.join(' ') })).token;

function call({ service, route }, token?, id = '1') {
  const [method, path] = route.split(' ');
  const body = ['POST', 'PUT', 'PATCH'].includes(method) ? BODY : undefined;
  const headers = token && { authorization: `Bearer ${token}` };
  const filled = path.replace(/:\w+/g, id);
  // linkding's paths end in a slash, and its PUT needs a URL.
  if (!isLinkding(route)) return request(service, method, filled, body, headers);
  return request(service, method, `${filled}/`, body && { ...body, url: `example.org/${links++}` }, headers);
}

async function expectRefused(some, token, status, challenge) {
  expect(some).not.toEqual([]);
  for (const each of some) {
    const answer = await call(each, token);
    const refusal = `${answer.status} ${answer.headers.get('www-authenticate')}`;
    const bearer = `Bearer realm="dogear"${challenge ? `, error="${challenge}"` : ''}`;
    expect.soft(refusal, each.route).toContain(`${status} ${isLinkding(each.route) ? 'Token' : bearer}`);
  }
}

beforeAll(async () => {
  storage = await throwawayStorage();
  const env = { DOGEAR_SIGNUP: 'open', DOGEAR_FETCH: 'off', DOGEAR_LOG_LEVEL: 'error' };
  const settings = loadSettings({ ...storage.env, ...portSettings(await reservePorts()), ...env });
  for (const name of SERVICE_NAMES) running[name] = await startService(name, settings);
  routes = [running.auth, running.profiles, running.bookmarks].flatMap((service) =>
    service.routes.map((route) => ({ service, route, rule: lookUp(RULES, route) })),
  );
  admin = await newUser(running.web);
  user = await newUser(running.web);
  system = await systemToken(running.web, serviceSecret(settings));
});

afterAll(async () => {
  for (const service of Object.values(running).toReversed()) await service.close();
  await storage.dispose();
});

it('knows who may use each route', () => {
  expect(routes.filter(({ rule }) => !rule).map(({ route }) => route)).toEqual([]);
  for (const [pattern] of [...RULES, ...OWNED])
    expect(
      routes.some(({ route }) => pattern.test(route)),
      String(pattern),
    ).toBe(true);
});

it('refuses a request with no token, or an altered one', async () => {
  await expectRefused(guarded(), undefined, 401, '');
  await expectRefused(guarded(), user.token.replace('.e', '.f'), 401, 'invalid_token');
});

it.each(SCOPES)('refuses a token with every scope but %s', async (scope) => {
  await expectRefused(
    under(scope),
    await apiToken(SCOPES.filter((other) => other !== scope)),
    403,
    'insufficient_scope',
  );
});

it("keeps even an admin's API tokens and apps from managing accounts, and users from administration", async () => {
  for (const token of [await apiToken(SCOPES), (await allowApp(running.web, admin)).token]) {
    await expectRefused(under('password-session', 'admin'), token, 403, 'insufficient_scope');
  }
  await expectRefused(under('admin'), user.token, 403, 'insufficient_scope');
});

it('opens /internal to system tokens alone, and nothing else to them', async () => {
  for (const token of [admin.token, await apiToken(SCOPES)])
    await expectRefused(under('system'), token, 401, 'invalid_token');
  await expectRefused(
    guarded().filter(({ rule }) => rule !== 'system'),
    system,
    401,
    'invalid_token',
  );
  for (const each of under('system')) {
    expect((await call(each, system)).status, each.route).toBeLessThan(300);
    expect((await call({ service: running.web, route: each.route.replace(' ', ' /api') }, system)).status).toBe(404);
  }
});

it("answers 404 for another user's id, even to an admin, where the owner succeeds", async () => {
  const withIds = under('signed-in', 'password-session', ...SCOPES).filter(
    ({ route }) => route.includes(':') && !SHARED.includes(route.replace(/^HEAD/, 'GET')),
  );
  for (const each of withIds) {
    const own = lookUp(OWNED, each.route);
    expect(own, `a line in OWNED for ${each.route}`).toBeDefined();
    const id = await own(user);
    expect.soft((await call(each, admin.token, id)).status, each.route).toBe(404);
    expect.soft((await call(each, user.token, id)).status, `the owner's ${each.route}`).toBeLessThan(300);
  }
});

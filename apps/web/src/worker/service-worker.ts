// Keeps one release's page and files, so that the app opens without the server. It keeps nothing of any user's.
declare const self: ServiceWorkerGlobalScope;
/** The build puts this in front. Its paths are relative to the scope. */
declare const RELEASE: { id: string; entry: string; files: string[] };

const { scope } = self.registration;
// Several Dogears may share an origin, and with it the caches.
const CACHE_FAMILY = `dogear ${scope} `;
const CACHE = CACHE_FAMILY + RELEASE.id;
const SERVER_ONLY = /^(?:api|s|linkding|\.well-known|health|version)(?:\/|$)/;
const PATIENCE_MS = 3_000;

async function keepRelease(): Promise<void> {
  const page = await fetch(scope, { cache: 'no-store' });
  // During an upgrade the page may be another release's, and behind a gateway its sign-in form.
  if (!(await page.clone().text()).includes(RELEASE.entry)) throw new Error('The page is not of this release.');
  const cache = await caches.open(CACHE);
  await cache.addAll(RELEASE.files);
  await cache.put(scope, page);
  await self.skipWaiting();
}

async function dropOtherReleases(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(CACHE_FAMILY) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await self.clients.claim();
}

const kept = (url: string): Promise<Response | undefined> =>
  caches.match(url, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);

/** The server's page comes first, so a new release shows at once. The kept one carries its own security headers. */
async function openPage(request: Request): Promise<Response> {
  const asked = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([asked.catch(() => undefined), late]);
  // A reverse proxy answers from 502 up for a server that is down.
  return answer && answer.status < 502 ? answer : ((await kept(scope)) ?? asked);
}

self.addEventListener('install', (event) => event.waitUntil(keepRelease()));
self.addEventListener('activate', (event) => event.waitUntil(dropOtherReleases()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '');
  if (RELEASE.files.includes(path)) event.respondWith(kept(scope + path).then((file) => file ?? fetch(request)));
  else if (request.mode === 'navigate' && !SERVER_ONLY.test(path)) event.respondWith(openPage(request));
});

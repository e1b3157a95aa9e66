import type { CreatedApiToken, Scope } from '@dogear/shared/contracts';

// The first that the token allows is shown. An empty change alters nothing.
const REQUESTS: [Scope, path: string, options: string][] = [
  ['bookmarks:read', 'bookmarks', ''],
  ['profile:read', 'profiles/me', ''],
  ['bookmarks:write', 'bookmarks', ` -H 'Content-Type: application/json' -d '{"url":"https://example.org"}'`],
  ['profile:write', 'profiles/me', ` -X PATCH -H 'Content-Type: application/json' -d '{}'`],
];

export function curlExample({ token, scope }: CreatedApiToken, baseUrl: string): string {
  const [, path, options = ''] = REQUESTS.find(([needed]) => scope.includes(needed)) ?? [];
  const address = `${baseUrl}api/${path}`.replaceAll("'", '%27');
  return `curl -H 'Authorization: Bearer ${token}'${options} '${address}'`;
}

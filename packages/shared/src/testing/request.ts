export interface Answer<Json = unknown> {
  status: number;
  headers: Headers;
  text: string;
  /** `undefined` unless the answer is JSON. */
  json: Json;
}

export type HeaderValues = Record<string, string>;

/**
 * One plain HTTP request, for tests of what the typed client hides. `path` follows the target's address, as in
 * `/api/bookmarks`. Text, bytes and forms are sent as they are, anything else as JSON. Redirects are not followed.
 */
export async function request<Json = unknown>(
  target: { url: string },
  method: string,
  path: string,
  body?: unknown,
  headers: HeaderValues = {},
): Promise<Answer<Json>> {
  const sent = new Headers(headers);
  const verbatim = body === undefined || isVerbatim(body);
  if (!verbatim && !sent.has('content-type')) sent.set('content-type', 'application/json');

  const response = await fetch(target.url + path, {
    method,
    headers: sent,
    body: verbatim ? body : JSON.stringify(body),
    redirect: 'manual',
  });
  const text = await response.text();
  const isJson = text !== '' && /[/+]json\b/.test(response.headers.get('content-type') ?? '');
  return { status: response.status, headers: response.headers, text, json: isJson ? JSON.parse(text) : undefined };
}

const isVerbatim = (body: unknown): body is string | Uint8Array<ArrayBuffer> | Blob | FormData | URLSearchParams =>
  typeof body === 'string' || [Uint8Array, Blob, FormData, URLSearchParams].some((type) => body instanceof type);

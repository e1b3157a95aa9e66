import type { Carrier } from '@dogear/shared/client';

/** `fetch` cannot say how much of a body it has sent, and XMLHttpRequest can. */
export const fetchWithProgress =
  (onSent: (share: number) => void): Carrier =>
  (url, { method, headers, body, signal }) =>
    new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open(method, url);
      for (const [name, value] of headers) request.setRequestHeader(name, value);
      request.upload.addEventListener('progress', ({ loaded, total }) => total > 0 && onSent(loaded / total));
      request.addEventListener('loadend', () => {
        if (request.status === 0) reject(new Error('The upload was cut off.'));
        else resolve(new Response(request.responseText || null, { status: request.status }));
      });
      signal?.addEventListener('abort', () => request.abort());
      request.send(body);
    });

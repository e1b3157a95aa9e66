import type { Forwarding } from './forwarding.ts';

type Headers = Readonly<Record<string, string>>;

/** For answers that are data: opened as a page, they may do nothing. */
export const DATA_HEADERS: Headers = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

const HTTPS_HEADERS: Headers = { 'strict-transport-security': 'max-age=31536000' };

/** Nothing here asks for https unless it is in use: many people run Dogear over plain http at home. */
export const transportHeaders = (protocol: Forwarding['protocol']): Headers | undefined =>
  protocol === 'https' ? HTTPS_HEADERS : undefined;

/** For the app. The nonce admits the style elements that it writes. */
export const appHeaders = ({ protocol }: Forwarding, nonce?: string): Headers => ({
  ...DATA_HEADERS,
  ...transportHeaders(protocol),
  'content-security-policy': [
    "default-src 'self'",
    "script-src 'self'",
    nonce ? `style-src 'self' 'nonce-${nonce}'` : "style-src 'self'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-frame-options': 'DENY',
  // The sites that someone opens learn nothing of their library's address or searches.
  'referrer-policy': 'same-origin',
  'permissions-policy': 'camera=(), geolocation=(), microphone=()',
});

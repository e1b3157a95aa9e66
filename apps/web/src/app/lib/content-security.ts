import * as z from 'zod';

// Otherwise zod tries `eval` as it builds its first schema, which is why main.tsx imports this file first.
z.config({ jitless: true });

/** The content security policy admits only style tags that carry this. */
export const styleNonce = document.querySelector<HTMLMetaElement>('meta[name="csp-nonce"]')?.content ?? '';

// The scroll lock behind Mantine's drawers looks for the nonce under this name.
Object.assign(globalThis, { __webpack_nonce__: styleNonce });

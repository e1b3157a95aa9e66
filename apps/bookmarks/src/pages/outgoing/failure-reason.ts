const REASONS: [code: RegExp, reason: string][] = [
  [/^(?:ENOTFOUND|ENODATA)$/, "The site's name was not found."],
  [/^EAI_/, "The site's name could not be looked up."],
  [/^ECONNREFUSED$/, 'The site refused the connection.'],
  [/^(?:ECONNRESET|EPIPE)$/, 'The site closed the connection before it had answered in full.'],
  [/^(?:ETIMEDOUT|E(?:HOST|NET)UNREACH)$/, 'The site could not be reached.'],
  [/^CERT_HAS_EXPIRED$/, "The site's certificate has expired."],
  [/CERT|^UNABLE_TO_/, "The site's certificate could not be verified."],
  [/^(?:EPROTO$|ERR_SSL_|ERR_TLS_)/, 'A secure connection to the site could not be made.'],
  [/^(?:HPE_|Z_|ERR__ERROR_)/, "The site's answer was damaged."],
];

/** A sentence for people on why a request failed. */
export function failureReason(error: unknown): string {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return REASONS.find(([pattern]) => pattern.test(code))?.[1] ?? 'The page could not be fetched.';
}

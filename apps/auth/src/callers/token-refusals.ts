import { invalidToken, Problem } from '@dogear/shared/service';

/** The 401 of any token that opens nothing, with advice that fits this one. */
export function refusedToken(detail: string): Problem {
  const { status, code, headers } = invalidToken();
  return new Problem(status, code, detail, { headers });
}

export const unknownApiToken = (): Problem =>
  refusedToken('This API token is not valid, has expired or was revoked. Make a new one under Settings, API tokens.');

export const disabledAccount = (): Problem =>
  refusedToken("This token's account is disabled. The token works again once an admin enables the account.");

/** For a header that holds neither a bearer token nor an API token. */
export const wronglySent = (authorization: string): Problem =>
  refusedToken(
    /^Basic /i.test(authorization)
      ? 'With HTTP Basic, the password must be an API token. Make one under Settings, API tokens.'
      : 'Send the token as "Authorization: Bearer <token>". An app made for linkding needs the address under Settings, Integrations.',
  );

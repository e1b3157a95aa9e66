import { createHash, randomBytes } from 'node:crypto';
import { SCOPES } from '@dogear/shared/contracts';
import { request, type TestUser } from '@dogear/shared/testing/harness';

type Target = { url: string };

/** Never visited: the tests read the code from the address. */
const REDIRECT = 'http://127.0.0.1/callback';

async function postForm(dogear: Target, form: Record<string, string>): Promise<Record<string, string>> {
  const answer = await request<Record<string, string>>(
    dogear,
    'POST',
    '/api/auth/oauth/token',
    new URLSearchParams(form),
  );
  if (answer.status !== 200) throw new Error(`${form.grant_type} answered ${answer.text}`);
  return answer.json;
}

export const systemToken = async (dogear: Target, secret: string): Promise<string> =>
  (await postForm(dogear, { grant_type: 'client_credentials', client_id: 'bookmarks', client_secret: secret }))
    .access_token ?? '';

export interface AllowedApp {
  clientId: string;
  token: string;
  refreshToken: string;
  code: string;
  verifier: string;
}

async function registerApp(dogear: Target): Promise<string> {
  const app = {
    client_name: 'App',
    redirect_uris: [REDIRECT],
    token_endpoint_auth_method: 'none',
    grant_types: ['authorization_code', 'refresh_token'],
  };
  return (await request<{ client_id: string }>(dogear, 'POST', '/api/auth/oauth/register', app)).json.client_id;
}

/** Has the user allow every scope to an app: a new one, unless `clientId` names one. */
export async function allowApp(dogear: Target, user: TestUser, clientId?: string): Promise<AllowedApp> {
  const client_id = clientId ?? (await registerApp(dogear));
  const verifier = randomBytes(32).toString('base64url');
  const common = { client_id, redirect_uri: REDIRECT };
  const query = new URLSearchParams({
    ...common,
    response_type: 'code',
    scope: SCOPES.join(' '),
    code_challenge: createHash('sha256').update(verifier).digest('base64url'),
    code_challenge_method: 'S256',
  });
  const { redirect_to } = await user.client.apps.decide({ request: query.toString(), allow: true });
  const code = new URL(redirect_to).searchParams.get('code') ?? '';
  const { access_token = '', refresh_token = '' } = await postForm(dogear, {
    ...common,
    grant_type: 'authorization_code',
    code,
    code_verifier: verifier,
  });
  return { clientId: client_id, token: access_token, refreshToken: refresh_token, code, verifier };
}

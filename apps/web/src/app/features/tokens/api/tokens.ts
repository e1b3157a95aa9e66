import { type AllowedApp, type ApiToken, type CreatedApiToken, newApiTokenSchema } from '@dogear/shared/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { report, thenReload } from '../../../lib/settle.ts';
import { showToast } from '../../../lib/toasts.ts';

const TOKENS = ['api-tokens'];
const APPS = ['allowed-apps'];

export const useApiTokens = (): UseQueryResult<ApiToken[]> =>
  useQuery({ queryKey: TOKENS, queryFn: ({ signal }) => api.apiTokens.list({ signal }) });

export const createApiToken = async (values: unknown): Promise<CreatedApiToken> =>
  thenReload(TOKENS, api.apiTokens.create(newApiTokenSchema.parse(values)));

export async function revokeApiToken({ id, name }: ApiToken): Promise<void> {
  await thenReload(TOKENS, api.apiTokens.revoke(id));
  showToast({ message: 'Token revoked', subject: name });
}

export const useAllowedApps = (): UseQueryResult<AllowedApp[]> =>
  useQuery({ queryKey: APPS, queryFn: ({ signal }) => api.apps.list({ signal }) });

export const removeApp = ({ client_id, client_name }: AllowedApp): Promise<void> =>
  report(
    thenReload(APPS, api.apps.remove(client_id)),
    { message: 'App removed', subject: client_name },
    'The app was not removed.',
  );

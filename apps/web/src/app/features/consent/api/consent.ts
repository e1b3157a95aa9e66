import type { ConsentOutcome, ConsentRequest } from '@dogear/shared/contracts';
import { type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { useAction } from '../../../lib/use-action.ts';

/** `request` is the query string that the app sent to the authorization endpoint. */
export const useConsentRequest = (request: string): UseQueryResult<ConsentRequest> =>
  useQuery({ queryKey: ['consent', request], queryFn: ({ signal }) => api.apps.describeRequest(request, { signal }) });

/** The page is replaced, so that Back does not lead to a question that has been answered. */
export const useDecision = (request: string): UseMutationResult<ConsentOutcome, Error, boolean> =>
  useAction({
    mutationFn: (allow) => api.apps.decide({ request, allow }),
    onSuccess: ({ redirect_to }) => location.replace(redirect_to),
  });

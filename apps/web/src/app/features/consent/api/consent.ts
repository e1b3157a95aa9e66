import type { ConsentOutcome, ConsentRequest } from '@dogear/shared/contracts';
import { useMutation, type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';

/** `request` is the query string that the app sent to the authorization endpoint. */
export const useConsentRequest = (request: string): UseQueryResult<ConsentRequest> =>
  useQuery({ queryKey: ['consent', request], queryFn: ({ signal }) => api.apps.describeRequest(request, { signal }) });

/** The page is replaced, so that Back does not lead to a question that has been answered. */
export const useDecision = (request: string): UseMutationResult<ConsentOutcome, Error, boolean> =>
  useMutation({
    mutationFn: (allow) => api.apps.decide({ request, allow }),
    onSuccess: ({ redirect_to }) => location.replace(redirect_to),
  });

import { type Profile, profileChangesSchema } from '@dogear/shared/contracts';
import { type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { queryClient } from '../../../lib/query-client.ts';
import { showToast } from '../../../lib/toasts.ts';
import { useAction } from '../../../lib/use-action.ts';

const queryKey = ['profile'];

export const useProfile = (): UseQueryResult<Profile> => useQuery({ queryKey, queryFn: () => api.profiles.me() });

export const useUpdateProfile = (): UseMutationResult<Profile, Error, unknown> =>
  useAction({
    mutationFn: async (values) => api.profiles.update(profileChangesSchema.parse(values)),
    onSuccess(profile) {
      queryClient.setQueryData(queryKey, profile);
      showToast({ message: 'Profile saved' });
    },
  });

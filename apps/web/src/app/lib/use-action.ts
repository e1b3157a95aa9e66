import { useMutation, type UseMutationOptions, type UseMutationResult } from '@tanstack/react-query';
import { useRef } from 'react';

/**
 * `useMutation`, but `mutate` does nothing while an earlier call is under way. Asking `isPending` would not do: it
 * changes only with a later render, and a second submit can come before that.
 */
export function useAction<Result, Input = void>(
  options: UseMutationOptions<Result, Error, Input>,
): UseMutationResult<Result, Error, Input> {
  const underWay = useRef(false);
  const mutation = useMutation(options);
  const release = (): void => void (underWay.current = false);
  return {
    ...mutation,
    mutate(...call) {
      if (underWay.current) return;
      underWay.current = true;
      // A failure is in the result's `error`.
      mutation.mutateAsync(...call).then(release, release);
    },
  };
}

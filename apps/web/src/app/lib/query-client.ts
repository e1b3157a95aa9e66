import { QueryClient } from '@tanstack/react-query';
import { isOutage } from './errors.ts';

// `networkMode`: a server on this machine or this network can be reached while the browser says "offline".
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', staleTime: 5_000, retry: (failures, error) => failures < 2 && isOutage(error) },
    mutations: { networkMode: 'always' },
  },
});

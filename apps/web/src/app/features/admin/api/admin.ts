import type {
  Invitation,
  IssuedInvitation,
  ManagedAccount,
  OneTimeLink,
  StandingChanges,
} from '@dogear/shared/contracts';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { report, thenReload } from '../../../lib/settle.ts';
import { showToast } from '../../../lib/toasts.ts';

const PEOPLE = ['people'];
const INVITATIONS = ['invitations'];

export const usePeople = (): UseQueryResult<ManagedAccount[]> =>
  useQuery({ queryKey: PEOPLE, queryFn: () => api.admin.accounts() });

export const changeStanding = (
  { account_id, username }: ManagedAccount,
  changes: StandingChanges,
  message: string,
): Promise<void> =>
  report(
    thenReload(PEOPLE, api.admin.updateAccount(account_id, changes)),
    { message, subject: username },
    'The account was not changed.',
  );

export async function deletePerson({ account_id, username }: ManagedAccount): Promise<void> {
  await thenReload(PEOPLE, api.admin.deleteAccount(account_id));
  showToast({ message: 'Account deleted', subject: username });
}

export const makeResetLink = ({ account_id }: ManagedAccount): Promise<OneTimeLink> =>
  api.admin.createResetLink(account_id);

export const useInvitations = (): UseQueryResult<Invitation[]> =>
  useQuery({ queryKey: INVITATIONS, queryFn: () => api.admin.invitations() });

export const invite = (note: string): Promise<IssuedInvitation> => thenReload(INVITATIONS, api.admin.invite({ note }));

export const withdrawInvitation = ({ id, note }: Invitation): Promise<void> =>
  report(
    thenReload(INVITATIONS, api.admin.revokeInvitation(id)),
    { message: 'Invitation withdrawn', subject: note },
    'The invitation was not withdrawn.',
  );

export const rotateSigningKey = (): Promise<void> =>
  report(api.sessions.rotateSigningKey(), { message: 'A new signing key is taking over' }, 'The key was not rotated.');

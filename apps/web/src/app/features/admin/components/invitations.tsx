import { Button, Stack, TextInput } from '@mantine/core';
import { Mail } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '../../../lib/errors.ts';
import { formatDay } from '../../../lib/format.ts';
import { submitting } from '../../../lib/forms.ts';
import { useAction } from '../../../lib/use-action.ts';
import { FormError } from '../../../ui/callout.tsx';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { RecordAction, RecordRow, Records } from '../../../ui/records.tsx';
import { invite, useInvitations, withdrawInvitation } from '../api/admin.ts';
import { LinkDialog } from './link-dialog.tsx';

function InviteForm(): ReactNode {
  const [note, setNote] = useState('');
  const { mutate, error, isPending } = useAction({
    mutationFn: invite,
    gcTime: 0,
    onSuccess(link) {
      setNote('');
      openDialog(
        <LinkDialog title="Invitation" page="join" link={link}>
          Whoever opens this link can make an account here.
        </LinkDialog>,
      );
    },
  });
  return (
    <form onSubmit={submitting(() => mutate(note))}>
      <Stack maw="30rem">
        <TextInput
          label="Who is it for?"
          description="Optional. Only admins see this."
          dir="auto"
          autoComplete="off"
          value={note}
          error={fieldErrors(error).note}
          onChange={({ target }) => setNote(target.value)}
        />
        <FormError error={error} />
        <Button type="submit" mr="auto" loading={isPending}>
          Make an invitation
        </Button>
      </Stack>
    </form>
  );
}

export const Invitations = (): ReactNode => (
  <Stack gap="xl">
    <InviteForm />
    <Loaded query={useInvitations()} what="The invitations">
      {(invitations) => (
        <Records label="Open invitations" empty="No invitation is waiting to be used.">
          {invitations.map((invitation) => {
            const name = invitation.note || 'Invitation';
            return (
              <RecordRow
                key={invitation.id}
                icon={<Mail size={18} />}
                name={name}
                facts={[`Made ${formatDay(invitation.created_at)}`, `Expires ${formatDay(invitation.expires_at)}`]}
              >
                <RecordAction subject={name} run={() => withdrawInvitation(invitation)}>
                  Withdraw
                </RecordAction>
              </RecordRow>
            );
          })}
        </Records>
      )}
    </Loaded>
  </Stack>
);

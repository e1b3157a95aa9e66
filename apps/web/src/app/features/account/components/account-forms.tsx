import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import type { ReactNode, SubmitEvent } from 'react';
import { submitting } from '../../../lib/forms.ts';
import { Callout } from '../../../ui/callout.tsx';
import { closeDialog } from '../../../ui/dialog-host.tsx';
import { PasswordField, PasswordOwner } from '../../../ui/password-field.tsx';
import { UsernameField } from '../../../ui/username-field.tsx';
import { readRefusal } from '../../auth/refusal.ts';
import { useChangePassword, useChangeUsername, useDeleteAccount, useWhoRemains } from '../api/account.ts';

interface Owned {
  username: string;
}

const CURRENT = { name: 'current_password', label: 'Current password' };

export function UsernameForm({ username }: Owned): ReactNode {
  const change = useChangeUsername();
  const { fields, message } = readRefusal(change.error);
  return (
    <form onSubmit={submitting(change.mutate)}>
      <Stack maw="30rem">
        <UsernameField key={username} label="New username" defaultValue={username} error={fields.username} />
        <PasswordField {...CURRENT} error={fields.current_password} />
        {message && <Callout failed>{message}</Callout>}
        <Button type="submit" variant="default" mr="auto" loading={change.isPending}>
          Change username
        </Button>
      </Stack>
    </form>
  );
}

export function PasswordForm({ username }: Owned): ReactNode {
  const change = useChangePassword();
  const { fields, message } = readRefusal(change.error);
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    const form = event.currentTarget;
    submitting((values) => change.mutate(values, { onSuccess: () => form.reset() }))(event);
  };
  return (
    <form onSubmit={submit}>
      <PasswordOwner username={username} />
      <Stack maw="30rem">
        <PasswordField {...CURRENT} error={fields.current_password} />
        <PasswordField name="password" label="New password" isNew error={fields.password} />
        {message && <Callout failed>{message}</Callout>}
        <Button type="submit" variant="default" mr="auto" loading={change.isPending}>
          Change password
        </Button>
      </Stack>
    </form>
  );
}

export function DeleteAccountDialog({ username }: Owned): ReactNode {
  const deletion = useDeleteAccount();
  const { data: remaining } = useWhoRemains();
  const { fields, message } = readRefusal(deletion.error);
  return (
    <Modal opened title="Delete your account?" onClose={closeDialog} returnFocus={false} zIndex={250}>
      <form onSubmit={submitting(deletion.mutate)}>
        <PasswordOwner username={username} />
        <Stack>
          <Text>Your account and every bookmark in it will be gone. This cannot be undone, not even by an admin.</Text>
          {remaining === 'nobody' && (
            <Callout>
              Yours is the only account. Once it is gone, whoever opens this Dogear next can sign up and become its
              admin. If others can reach it, stop the server afterwards.
            </Callout>
          )}
          {remaining === 'no-admin' && !message && (
            <Callout>You are the only admin. Make someone else an admin first, under People.</Callout>
          )}
          <PasswordField {...CURRENT} data-autofocus error={fields.current_password} />
          {message && <Callout failed>{message}</Callout>}
          <Group justify="end" gap="xs" mt="xs">
            <Button variant="default" onClick={closeDialog}>
              Cancel
            </Button>
            <Button type="submit" variant="danger" bd="1px solid" loading={deletion.isPending}>
              Delete for good
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}

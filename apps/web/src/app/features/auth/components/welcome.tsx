import { Anchor, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useEnter, useSignupState } from '../api/session.ts';
import { CredentialFields } from './credential-fields.tsx';
import { Doorway, DoorwayForm } from './doorway.tsx';

const WORDING = {
  first: {
    title: 'Start your library',
    lead: 'Nobody has an account here yet. The first one looks after this Dogear.',
    submit: 'Create account',
  },
  signUp: { title: 'Create an account', lead: 'A library of your own, private to you.', submit: 'Create account' },
  signIn: { title: 'Welcome back', lead: 'Your links are where you left them.', submit: 'Sign in' },
};

function CredentialsForm({ purpose }: { purpose: keyof typeof WORDING }): ReactNode {
  const isNew = purpose !== 'signIn';
  const enter = useEnter(isNew ? 'newcomer' : 'member');
  return (
    <>
      <DoorwayForm action={enter} submit={WORDING[purpose].submit}>
        {(errors) => <CredentialFields errors={errors} isNew={isNew} />}
      </DoorwayForm>
      {!isNew && enter.isError && (
        <Text size="xs" c="dimmed" mt="md">
          Forgotten your password? An admin can make you a reset link. If you are the admin, run{' '}
          <code>dogear user reset-password</code> on the server.
        </Text>
      )}
    </>
  );
}

/** `reason` says why a sign-in is needed, to someone who did not come for their library. */
export function Welcome({ reason }: { reason?: string }): ReactNode {
  const { data, isFetched } = useSignupState();
  const [joining, setJoining] = useState(false);
  if (!isFetched) return null;

  const chosen = joining && data?.signup === 'open' ? 'signUp' : 'signIn';
  const purpose = data?.signup === 'first' ? 'first' : chosen;
  const footer = data?.signup === 'open' && (
    <>
      {joining ? 'Already have an account? ' : 'New here? '}
      <Anchor component="button" inherit underline="always" onClick={() => setJoining(!joining)}>
        {joining ? 'Sign in instead' : 'Create an account'}
      </Anchor>
    </>
  );
  return (
    <Doorway
      title={WORDING[purpose].title}
      lead={(purpose === 'signIn' && reason) || WORDING[purpose].lead}
      footer={footer}
    >
      <CredentialsForm key={purpose} purpose={purpose} />
    </Doorway>
  );
}

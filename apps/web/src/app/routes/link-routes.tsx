import { Anchor, Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Navigate, useLocation } from 'react-router';
import { INVITATION, isDeadLink, RESET_LINK, useLinkFacts, useOneTimeLink } from '../features/auth/api/links.ts';
import { useSignupState } from '../features/auth/api/session.ts';
import { CredentialFields } from '../features/auth/components/credential-fields.tsx';
import { Doorway, DoorwayForm } from '../features/auth/components/doorway.tsx';
import type { Refusal } from '../features/auth/refusal.ts';
import { LoadFailure } from '../ui/notice.tsx';
import { PasswordField } from '../ui/password-field.tsx';

const JOIN = {
  link: INVITATION,
  title: 'You are invited',
  lead: 'Choose a username and a password, and you have a library of your own, private to you.',
  fields: (errors: Refusal['fields']): ReactNode => <CredentialFields errors={errors} isNew />,
  submit: 'Create account',
  instead: 'Already have an account?',
  done: 'Your account is ready',
  dead: 'This invitation does not work',
};

const RESET: typeof JOIN = {
  link: RESET_LINK,
  title: 'Choose a new password',
  lead: 'You will be signed in here, and signed out everywhere else.',
  fields: (errors) => <PasswordField name="password" label="New password" isNew autoFocus error={errors.password} />,
  submit: 'Set password',
  instead: 'Remembered it?',
  done: 'Your password is set',
  dead: 'This reset link does not work',
};

const Ending = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <Doorway title={title} lead={<span role="alert">{children}</span>}>
    <Button component={Link} to="/" replace size="md" fullWidth>
      Go to sign-in
    </Button>
  </Doorway>
);

function DeadLink({ kind }: { kind: typeof JOIN }): ReactNode {
  const { data } = useSignupState();
  const needless = kind === JOIN && data !== undefined && data.signup !== 'closed';
  return (
    <Ending title={kind.dead}>
      It may have been used, have expired or have been copied only in part.{' '}
      {needless ? 'You can create an account here without one.' : 'Ask whoever sent it for a new one.'}
    </Ending>
  );
}

function LinkPage({ kind, token }: { kind: typeof JOIN; token: string }): ReactNode {
  const facts = useLinkFacts(kind.link, token);
  const link = useOneTimeLink(kind.link, token, facts.data);
  if (link.data?.signedIn) return <Navigate to="/" replace />;
  if (link.data) return <Ending title={kind.done}>Sign in to open your library.</Ending>;
  if (isDeadLink(link.error) || isDeadLink(facts.error)) return <DeadLink kind={kind} />;
  if (!facts.data) {
    const { error, refetch } = facts;
    return <main>{error && <LoadFailure title="This link could not be checked" error={error} retry={refetch} />}</main>;
  }

  const { username } = facts.data;
  const lead = (
    <>
      {username && (
        <>
          This is for the account{' '}
          <Text component="bdi" inherit fw={600} c="bright" style={{ overflowWrap: 'anywhere' }}>
            {username}
          </Text>
          .{' '}
        </>
      )}
      {kind.lead}
    </>
  );
  const footer = (
    <>
      {kind.instead}{' '}
      <Anchor component={Link} to="/" inherit underline="always">
        Sign in instead
      </Anchor>
    </>
  );
  return (
    <Doorway title={kind.title} lead={lead} footer={footer}>
      <DoorwayForm action={link} submit={kind.submit} owner={username}>
        {kind.fields}
      </DoorwayForm>
    </Doorway>
  );
}

/** A new link pasted into the same tab changes only the fragment, and must start afresh. */
function LinkRoute({ kind }: { kind: typeof JOIN }): ReactNode {
  const token = useLocation().hash.slice(1);
  return <LinkPage key={token} kind={kind} token={token} />;
}

export const JoinRoute = (): ReactNode => <LinkRoute kind={JOIN} />;
export const ResetRoute = (): ReactNode => <LinkRoute kind={RESET} />;

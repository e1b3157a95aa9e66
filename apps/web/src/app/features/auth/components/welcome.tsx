import { LIMITS } from '@dogear/shared/contracts';
import { Anchor, Button, PasswordInput, Stack, Text, TextInput, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '../../../lib/errors.ts';
import { submitting } from '../../../lib/forms.ts';
import { Brand } from '../../../ui/brand.tsx';
import { FormError } from '../../../ui/callout.tsx';
import { Sheet } from '../../../ui/sheet.tsx';
import { useEnter, useSignupState } from '../api/session.ts';
import classes from './welcome.module.css';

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
  const { title, lead, submit } = WORDING[purpose];
  const isNew = purpose !== 'signIn';
  const enter = useEnter(isNew ? 'newcomer' : 'member');
  const errors = fieldErrors(enter.error);
  useDocumentTitle(`${submit} · Dogear`);

  return (
    <form onSubmit={submitting(enter.mutate)}>
      <Title size="1.625rem">{title}</Title>
      <Text c="dimmed" size="sm" mt={6} mb="lg">
        {lead}
      </Text>
      <Stack>
        <TextInput
          name="username"
          label="Username"
          autoComplete="username"
          autoCapitalize="none"
          spellCheck={false}
          autoFocus
          required
          withAsterisk={false}
          error={errors.username}
        />
        <PasswordInput
          name="password"
          label="Password"
          autoComplete={isNew ? 'new-password' : 'current-password'}
          description={isNew && !errors.password && `At least ${LIMITS.passwordMin} characters.`}
          visibilityToggleButtonProps={{ 'aria-label': 'Show what is typed', tabIndex: 0 }}
          required
          withAsterisk={false}
          error={errors.password}
        />
        <FormError error={enter.error} />
        <Button type="submit" size="md" mt={6} loading={enter.isPending}>
          {submit}
        </Button>
      </Stack>
    </form>
  );
}

export function Welcome(): ReactNode {
  const { data, isFetched } = useSignupState();
  const [joining, setJoining] = useState(false);
  if (!isFetched) return null;

  const chosen = joining && data?.signup === 'open' ? 'signUp' : 'signIn';
  const purpose = data?.signup === 'first' ? 'first' : chosen;
  return (
    <main className={classes.welcome}>
      <div className={classes.column}>
        <Brand />
        <Sheet>
          <CredentialsForm key={purpose} purpose={purpose} />
        </Sheet>
        {data?.signup === 'open' && (
          <Text size="sm" c="dimmed">
            {joining ? 'Already have an account? ' : 'New here? '}
            <Anchor component="button" inherit underline="always" onClick={() => setJoining(!joining)}>
              {joining ? 'Sign in instead' : 'Create an account'}
            </Anchor>
          </Text>
        )}
      </div>
    </main>
  );
}

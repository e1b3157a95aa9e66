import type { ConsentRequest } from '@dogear/shared/contracts';
import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { session } from '../../../lib/api.ts';
import { describeError } from '../../../lib/errors.ts';
import { useStore } from '../../../lib/store.ts';
import { Callout } from '../../../ui/callout.tsx';
import { signOut } from '../../auth/api/session.ts';
import { Doorway } from '../../auth/components/doorway.tsx';
import { useDecision } from '../api/consent.ts';
import { AppFacts } from './app-facts.tsx';

function SignedInAs(): ReactNode {
  const state = useStore(session.state);
  if (state.status !== 'signed-in') return null;
  return (
    <>
      You are signed in as <b>{state.username}</b>.{' '}
      <Anchor component="button" inherit underline="always" onClick={() => void signOut()}>
        Use another account
      </Anchor>
    </>
  );
}

export function Question({ request, app }: { request: string; app: ConsentRequest }): ReactNode {
  const { mutate: decide, data: outcome, variables: allowed, isPending, error } = useDecision(request);

  // An app with a scheme of its own opens beside the browser, which stays here and may want a click first.
  if (outcome) {
    return (
      <Doorway
        title={allowed ? 'You allowed the app' : 'You denied the app'}
        lead={<span role="status">Once the app has opened, you can close this tab.</span>}
      >
        <Button variant="default" size="md" fullWidth onClick={() => location.replace(outcome.redirect_to)}>
          Open the app
        </Button>
      </Doorway>
    );
  }

  const answer = (allow: boolean): { loading: boolean; disabled: boolean; onClick: () => void } => ({
    loading: isPending && allowed === allow,
    disabled: isPending && allowed !== allow,
    onClick: () => decide(allow),
  });
  return (
    <Doorway title="Allow this app?" lead={<SignedInAs />} footer="You can remove an app at any time in Settings.">
      <Stack>
        <AppFacts app={app} />
        <Text size="xs" c="dimmed">
          An app can take any name. Allow it only if you started this yourself and trust where your answer goes.
        </Text>
        {error && <Callout failed>{describeError(error)}</Callout>}
        <Group grow gap="xs">
          <Button variant="default" size="md" {...answer(false)}>
            Deny
          </Button>
          <Button size="md" {...answer(true)}>
            Allow
          </Button>
        </Group>
      </Stack>
    </Doorway>
  );
}

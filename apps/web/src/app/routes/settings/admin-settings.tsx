import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAccount } from '../../features/account/api/account.ts';
import { rotateSigningKey } from '../../features/admin/api/admin.ts';
import { Invitations } from '../../features/admin/components/invitations.tsx';
import { People } from '../../features/admin/components/people.tsx';
import { useAction } from '../../lib/use-action.ts';
import { Section } from '../../ui/page.tsx';

export const PeopleSettings = (): ReactNode => (
  <>
    <Section
      title="Accounts"
      lead="Admins look after accounts. A disabled account cannot be used, but keeps its library, tokens and apps."
    >
      <People myId={useAccount().data?.account_id} />
    </Section>
    <Section title="Invitations" lead="A link that lets one person make an account, good for a week.">
      <Invitations />
    </Section>
  </>
);

export function ServerSettings(): ReactNode {
  const { mutate, isPending } = useAction({ mutationFn: rotateSigningKey });
  return (
    <Section
      title="Signing key"
      lead="Dogear signs access tokens with a key of its own. Rotate it if a backup or the database may have been seen. Nobody is signed out."
    >
      <Button variant="default" loading={isPending} onClick={() => mutate()}>
        Rotate the signing key
      </Button>
    </Section>
  );
}

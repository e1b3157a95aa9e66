import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAccount } from '../../features/account/api/account.ts';
import { DeleteAccountDialog, PasswordForm, UsernameForm } from '../../features/account/components/account-forms.tsx';
import { ExportButton } from '../../features/exports/components/export-button.tsx';
import { openDialog } from '../../ui/dialog-host.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';

export const AccountSettings = (): ReactNode => (
  <Loaded query={useAccount()} what="Your account">
    {({ username }) => (
      <>
        <Section title="Username" lead="Your library stays yours. Whoever takes the old name gets nothing with it.">
          <UsernameForm username={username} />
        </Section>
        <Section title="Password" lead="A new password signs you out everywhere but here.">
          <PasswordForm username={username} />
        </Section>
        <Section title="Delete account" lead="Removes your bookmarks, notes, profile and tokens from this Dogear.">
          <Text size="sm" maw="30rem" mb="md">
            This cannot be undone. Export your bookmarks first if you may ever want them again.
          </Text>
          <Group gap="xs">
            <ExportButton />
            <Button
              variant="danger"
              bd="1px solid"
              onClick={() => openDialog(<DeleteAccountDialog username={username} />)}
            >
              Delete account
            </Button>
          </Group>
        </Section>
      </>
    )}
  </Loaded>
);

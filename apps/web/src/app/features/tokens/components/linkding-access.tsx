import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../../../lib/use-action.ts';
import { FormError } from '../../../ui/callout.tsx';
import { CopyField } from '../../../ui/copy-field.tsx';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { SecretDialog } from '../../../ui/secret-dialog.tsx';
import { createApiToken } from '../api/tokens.ts';

// With no final slash, which Linkdy refuses.
const BaseUrl = (): ReactNode => <CopyField label="Base URL" value={`${document.baseURI}linkding`} />;

const showToken = (token: string): void =>
  openDialog(
    <SecretDialog
      title="Your token for linkding’s apps"
      lead="Paste these two into the app now: the token is shown only this once. You can revoke it under API tokens."
    >
      <BaseUrl />
      <CopyField label="Token" value={token} focused />
    </SecretDialog>,
  );

export function LinkdingAccess(): ReactNode {
  const { mutate, error, isPending } = useAction({
    mutationFn: () => createApiToken({ name: 'linkding app', scope: 'bookmarks:read bookmarks:write' }),
    gcTime: 0,
    onSuccess: ({ token }) => showToken(token),
  });
  return (
    <Stack gap="sm">
      <BaseUrl />
      <FormError error={error} />
      <Button mr="auto" loading={isPending} onClick={() => mutate()}>
        Make a token
      </Button>
    </Stack>
  );
}

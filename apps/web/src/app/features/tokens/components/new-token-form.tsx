import { type CreatedApiToken, SCOPES } from '@dogear/shared/contracts';
import { Button, Checkbox, NativeSelect, Stack, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '../../../lib/errors.ts';
import { submitting } from '../../../lib/forms.ts';
import { useAction } from '../../../lib/use-action.ts';
import { FormError } from '../../../ui/callout.tsx';
import { CopyField } from '../../../ui/copy-field.tsx';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { SecretDialog } from '../../../ui/secret-dialog.tsx';
import { createApiToken } from '../api/tokens.ts';
import { curlExample } from '../curl-example.ts';
import { SCOPE_WORDS } from '../scopes.ts';

const DAY_MS = 86_400_000;
const LIFETIMES = [
  { value: '', label: 'Never' },
  { value: '7', label: 'In 7 days' },
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
];

const showToken = (created: CreatedApiToken): void =>
  openDialog(
    <SecretDialog
      title="Your new token"
      lead="Copy it now: it is shown only this once. Keep it as you would a password."
    >
      <CopyField label="Token" value={created.token} focused />
      <CopyField label="Try it in a terminal" value={curlExample(created, document.baseURI)} />
    </SecretDialog>,
  );

export function NewTokenForm(): ReactNode {
  const [name, setName] = useState('');
  const [scopes, setScopes] = useState(['bookmarks:read', 'bookmarks:write']);
  const { mutate, error, isPending } = useAction({
    mutationFn: ({ days }: Record<string, unknown>) =>
      createApiToken({
        name,
        scope: scopes.join(' '),
        expires_at: days ? new Date(Date.now() + Number(days) * DAY_MS).toISOString() : null,
      }),
    gcTime: 0,
    onSuccess(created) {
      setName('');
      showToken(created);
    },
  });
  const errors = fieldErrors(error);

  return (
    <form onSubmit={submitting(mutate)}>
      <Stack maw="30rem">
        <TextInput
          label="Name"
          description="What will use it, such as “Backup script”."
          dir="auto"
          autoComplete="off"
          value={name}
          error={errors.name}
          onChange={({ target }) => setName(target.value)}
        />
        <Checkbox.Group
          label="What it may do"
          value={scopes}
          error={errors.scope && 'Choose at least one.'}
          onChange={setScopes}
        >
          <Stack gap="xs" my={6}>
            {SCOPES.map((scope) => (
              <Checkbox key={scope} value={scope} label={SCOPE_WORDS[scope]} />
            ))}
          </Stack>
        </Checkbox.Group>
        <NativeSelect name="days" label="Expires" size="md" maw="14rem" data={LIFETIMES} error={errors.expires_at} />
        <FormError error={error} />
        <Button type="submit" mr="auto" loading={isPending}>
          Create token
        </Button>
      </Stack>
    </form>
  );
}

import type { Profile } from '@dogear/shared/contracts';
import { Button, Group, Stack, TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { fieldErrors } from '../../../lib/errors.ts';
import { submitting } from '../../../lib/forms.ts';
import { FormError } from '../../../ui/callout.tsx';
import { useUpdateProfile } from '../api/profile.ts';

export function ProfileForm({ profile }: { profile: Profile }): ReactNode {
  const update = useUpdateProfile();
  const errors = fieldErrors(update.error);
  const field = (name: 'first_name' | 'last_name' | 'email'): TextInputProps => ({
    name,
    defaultValue: profile[name],
    error: errors[name],
    dir: 'auto',
  });

  return (
    <form noValidate onSubmit={submitting(update.mutate)}>
      <Stack maw="30rem">
        <Group grow align="start">
          <TextInput label="First name" autoComplete="given-name" {...field('first_name')} />
          <TextInput label="Last name" autoComplete="family-name" {...field('last_name')} />
        </Group>
        <TextInput label="Email" type="email" autoComplete="email" {...field('email')} />
        <FormError error={update.error} />
        <Group>
          <Button type="submit" loading={update.isPending}>
            Save profile
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

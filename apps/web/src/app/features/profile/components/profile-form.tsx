import type { Profile } from '@dogear/shared/contracts';
import { Button, Group, Stack, TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '../../../lib/errors.ts';
import { submitting } from '../../../lib/forms.ts';
import { FormError } from '../../../ui/callout.tsx';
import { useUpdateProfile } from '../api/profile.ts';

type Field = 'first_name' | 'last_name' | 'email';
type Edits = Partial<Pick<Profile, Field>>;

const apartFrom = (edits: Edits, saved: Edits): Edits =>
  Object.fromEntries(Object.entries(edits).filter(([name, value]) => value !== saved[name as Field]));

/** It holds and sends only what was typed. The other fields follow the profile, which may be edited elsewhere. */
export function ProfileForm({ profile }: { profile: Profile }): ReactNode {
  const [edits, setEdits] = useState<Edits>({});
  const update = useUpdateProfile();
  const errors = fieldErrors(update.error);
  const field = (name: Field): TextInputProps => ({
    name,
    value: edits[name] ?? profile[name],
    error: errors[name],
    dir: 'auto',
    onChange: ({ target: { value } }) => setEdits((earlier) => apartFrom({ ...earlier, [name]: value }, profile)),
  });
  // What is typed while the answer is on its way stays.
  const save = (): void => update.mutate(edits, { onSuccess: () => setEdits((latest) => apartFrom(latest, edits)) });

  return (
    <form noValidate onSubmit={submitting(save)}>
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

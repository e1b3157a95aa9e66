import type { ReactNode } from 'react';
import { PasswordField } from '../../../ui/password-field.tsx';
import { UsernameField } from '../../../ui/username-field.tsx';
import type { Refusal } from '../refusal.ts';

export const CredentialFields = ({ errors, isNew }: { errors: Refusal['fields']; isNew: boolean }): ReactNode => (
  <>
    <UsernameField autoFocus error={errors.username} />
    <PasswordField name="password" label="Password" isNew={isNew} error={errors.password} />
  </>
);

import { LIMITS } from '@dogear/shared/contracts';
import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

/** `isNew` has a password manager offer one, rather than fill in the one it knows. */
export const PasswordField = ({ isNew, ...props }: PasswordInputProps & { isNew?: boolean }): ReactNode => (
  <PasswordInput
    autoComplete={isNew ? 'new-password' : 'current-password'}
    description={isNew && !props.error && `At least ${LIMITS.passwordMin} characters.`}
    visibilityToggleButtonProps={{ 'aria-label': 'Show what is typed', tabIndex: 0 }}
    required
    withAsterisk={false}
    {...props}
  />
);

/** Tells a password manager whose password a form is about, where no field names them. */
export const PasswordOwner = ({ username }: { username: string }): ReactNode => (
  <input hidden readOnly autoComplete="username" value={username} />
);

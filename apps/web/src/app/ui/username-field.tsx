import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export const UsernameField = (props: TextInputProps): ReactNode => (
  <TextInput
    name="username"
    label="Username"
    dir="auto"
    autoComplete="username"
    autoCapitalize="none"
    spellCheck={false}
    required
    withAsterisk={false}
    {...props}
  />
);

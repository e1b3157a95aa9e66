import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Callout } from '../../../ui/callout.tsx';
import { Doorway } from '../../auth/components/doorway.tsx';

export const BadRequest = ({ reason, children }: { reason: string; children?: ReactNode }): ReactNode => (
  <Doorway
    title="This request does not work"
    lead="The app was given nothing. Start again from the app, and if that fails too, show this to whoever makes it."
  >
    <Stack>
      <Callout failed>{reason}</Callout>
      {children}
      <Button component={Link} to="/" replace size="md">
        Go to your library
      </Button>
    </Stack>
  </Doorway>
);

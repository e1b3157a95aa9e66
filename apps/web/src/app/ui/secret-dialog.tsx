import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { closeDialog } from './dialog-host.tsx';

/** Shows what the server gives only once, so a stray click beside it does not close it. */
export const SecretDialog = ({
  title,
  lead,
  children,
}: {
  title: string;
  lead: ReactNode;
  children: ReactNode;
}): ReactNode => (
  <Modal
    opened
    title={title}
    size="lg"
    onClose={closeDialog}
    closeOnClickOutside={false}
    returnFocus={false}
    zIndex={250}
  >
    <Stack>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {lead}
      </Text>
      {children}
      <Group justify="end" mt="xs">
        <Button onClick={closeDialog}>Done</Button>
      </Group>
    </Stack>
  </Modal>
);

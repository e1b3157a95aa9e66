import { Anchor, Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeError } from '../../../lib/errors.ts';
import { Callout } from '../../../ui/callout.tsx';
import { CopyField } from '../../../ui/copy-field.tsx';
import { closeDialog } from '../../../ui/dialog-host.tsx';
import { shareSearch, unshareSearch, useSavedSearches } from '../api/searches.ts';

const Outside = ({ href, children }: { href: string; children: string }): ReactNode => (
  <Anchor href={href} target="_blank" rel="noreferrer" inherit underline="always">
    {children}
  </Anchor>
);

export function SharePanel({ id }: { id: string }): ReactNode {
  const search = useSavedSearches().data?.find((each) => each.id === id);
  const { mutate, error, isPending } = useMutation({
    mutationFn: (isPublic: boolean) => (isPublic ? shareSearch(id) : unshareSearch(id)),
  });
  if (!search) return null;
  const { name, share_url: url } = search;

  return (
    <Modal opened title="Share search" onClose={closeDialog} returnFocus={false} zIndex={250}>
      <Stack>
        <Text role="status" style={{ overflowWrap: 'anywhere' }}>
          <Text component="bdi" fw={600}>
            {name}
          </Text>{' '}
          {url ? 'is public. Anyone with the link can see it, with no sign-in.' : 'is private. Only you can see it.'}
        </Text>
        {url && <CopyField label="Public link" value={url} />}
        <Text size="sm" c="dimmed">
          The link shows the title, address, description, tags and date of each bookmark that matches, now or later. It
          never shows notes, page copies or the trash.
        </Text>
        {url && (
          <Text size="sm" c="dimmed">
            Open the <Outside href={url}>page</Outside>, its <Outside href={`${url}.atom`}>Atom feed</Outside> or its{' '}
            <Outside href={`${url}.json`}>JSON Feed</Outside>. Once you stop sharing, this link never works again.
          </Text>
        )}
        {error && <Callout failed>{describeError(error)}</Callout>}
        <Group justify="space-between" gap="xs" mt="xs">
          <Button variant={url ? 'danger' : 'filled'} onClick={() => isPending || mutate(!url)}>
            {url ? 'Stop sharing' : 'Make a public link'}
          </Button>
          <Button variant="default" onClick={closeDialog}>
            Done
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}

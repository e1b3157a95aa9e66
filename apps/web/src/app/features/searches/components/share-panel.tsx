import type { SavedSearch } from '@dogear/shared/contracts';
import { Anchor, Button, Group, Modal, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeError } from '../../../lib/errors.ts';
import { useAction } from '../../../lib/use-action.ts';
import { Callout } from '../../../ui/callout.tsx';
import { CopyField } from '../../../ui/copy-field.tsx';
import { closeDialog } from '../../../ui/dialog-host.tsx';
import { shareSearch, unshareSearch, useSavedSearches, useSharePreview } from '../api/searches.ts';
import classes from './sharing.module.css';
import { VisitorView } from './visitor-view.tsx';

const Outside = ({ href, children }: { href: string; children: string }): ReactNode => (
  <Anchor href={href} target="_blank" rel="noreferrer" inherit underline="always">
    {children}
  </Anchor>
);

function stateOf({ share_url, share_paused }: SavedSearch): string {
  if (share_paused) return 'is paused: a change of tags or folders may have added to it.';
  return share_url ? 'is public to anyone with the link.' : 'is private. Only you can see it.';
}

function Sharing({ search }: { search: SavedSearch }): ReactNode {
  const { id, name, q, share_url: url, share_paused } = search;
  const preview = useSharePreview(id, q);
  const { mutate, error } = useAction({
    mutationFn: (isPublic: boolean) => (isPublic ? shareSearch(id) : unshareSearch(id)),
  });
  const isLive = url !== null && !share_paused;

  return (
    <Stack gap="sm">
      <Text role="status" style={{ overflowWrap: 'anywhere' }}>
        <Text component="bdi" fw={600}>
          {name}
        </Text>{' '}
        {stateOf(search)}
      </Text>
      {isLive && <CopyField label="Public link" value={url} />}
      {preview.data?.rename_unfinished && (
        <Callout failed>
          A rename is only half done, so this list may hold bookmarks that the search left out. Wait for it to end, or
          undo it under Recent changes.
        </Callout>
      )}
      <VisitorView preview={preview} title={isLive ? 'Visitors get' : 'Visitors would get'} />
      <Text size="sm" c="dimmed">
        What matches later is shown too. Notes, page copies and the trash never are.
      </Text>
      <Stack gap="sm" className={classes.footer}>
        {isLive && (
          <Text size="sm" c="dimmed">
            Open the <Outside href={url}>page</Outside>, <Outside href={`${url}.atom`}>Atom</Outside> or{' '}
            <Outside href={`${url}.json`}>JSON Feed</Outside>. Stopping ends this link for good.
          </Text>
        )}
        {error && <Callout failed>{describeError(error)}</Callout>}
        <Group gap="xs" mt="xs">
          {/* One button for both, so that the focus stays on it. */}
          <Button
            variant={isLive ? 'danger' : 'filled'}
            disabled={!isLive && !preview.data}
            onClick={() => mutate(!isLive)}
          >
            {isLive ? 'Stop sharing' : url ? 'Share these' : 'Make a public link'}
          </Button>
          {share_paused && (
            <Button variant="danger" px="xs" onClick={() => mutate(false)}>
              Stop sharing
            </Button>
          )}
          <Button variant="default" ml="auto" onClick={closeDialog}>
            Done
          </Button>
        </Group>
      </Stack>
    </Stack>
  );
}

export function SharePanel({ id }: { id: string }): ReactNode {
  const search = useSavedSearches().data?.find((each) => each.id === id);
  if (!search) return null;
  return (
    <Modal opened title="Share search" size="32rem" onClose={closeDialog} returnFocus={false} zIndex={250}>
      <Sharing search={search} />
    </Modal>
  );
}

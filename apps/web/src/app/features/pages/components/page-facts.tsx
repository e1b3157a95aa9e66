import type { Bookmark } from '@dogear/shared/client';
import type { Page } from '@dogear/shared/contracts';
import { Button, Group } from '@mantine/core';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatMoment, nameOf } from '../../../lib/format.ts';
import { askFirst } from '../../../ui/ask-first.tsx';
import { useFetchAgain, useFetchProgress } from '../api/pages.ts';
import { copyOriginOf, statusNameOf } from '../status.ts';

function describe(page: Page): string {
  const { status, reason, has_copy, differs_from_copy } = page;
  const state =
    status === 'ok' && differs_from_copy
      ? 'The site answers, but with a different or shorter text. The saved copy was kept.'
      : `${statusNameOf(page)}${has_copy ? ', with a saved copy' : ''}.`;
  return [state, reason, copyOriginOf(page)].filter(Boolean).join(' ');
}

/** Entries for a description list: how the page was when last checked, and a way to check again. */
export function PageFacts({ bookmark }: { bookmark: Bookmark }): ReactNode {
  const { id, page } = bookmark;
  const { data: progress } = useFetchProgress();
  const { mutate, mutateAsync, variables: asked, isPending, isSuccess } = useFetchAgain(id);
  const isWaiting = isPending || (isSuccess && asked.checkedBefore === page.checked_at);
  const offNote = progress?.enabled === false && !page.reason ? ' Fetching is turned off.' : '';

  const askToReplace = (): void =>
    askFirst({
      title: 'Replace the saved copy?',
      subject: nameOf(bookmark),
      consequence:
        'will be fetched again, and what the site shows now will become its copy. You cannot undo this here.',
      submitLabel: 'Replace',
      onSubmit: () => mutateAsync({ checkedBefore: page.checked_at, replace: true }),
    });

  return (
    <>
      {page.checked_at && (
        <>
          <dt>Checked</dt>
          <dd>{formatMoment(page.checked_at)}</dd>
        </>
      )}
      <dt>Page</dt>
      <dd>
        <div aria-live="polite" style={{ overflowWrap: 'anywhere' }}>
          {isWaiting ? 'Waiting for the page…' : describe(page) + offNote}
        </div>
        {progress?.enabled && (
          <Group gap={6} mt={6}>
            <Button
              variant="default"
              size="compact-sm"
              leftSection={<RefreshCw size={13} />}
              onClick={() => mutate({ checkedBefore: page.checked_at, replace: false })}
            >
              Fetch again
            </Button>
            {page.differs_from_copy && (
              <Button variant="default" size="compact-sm" onClick={askToReplace}>
                Replace the copy
              </Button>
            )}
          </Group>
        )}
      </dd>
    </>
  );
}

import type { Bookmark } from '@dogear/shared/client';
import { Button } from '@mantine/core';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatMoment } from '../../../lib/format.ts';
import { useFetchAgain, useFetchProgress } from '../api/pages.ts';
import { STATUS_NAMES } from '../status.ts';

/** Entries for a description list: how the page was when last checked, and a way to check again. */
export function PageFacts({ bookmark: { id, page } }: { bookmark: Bookmark }): ReactNode {
  const { data: progress } = useFetchProgress();
  const { mutate, variables: checkedBefore, isPending, isSuccess } = useFetchAgain(id);
  const isWaiting = isPending || (isSuccess && checkedBefore === page.checked_at);
  const isOff = progress?.enabled === false;
  const status = `${STATUS_NAMES[page.status]}${page.has_copy ? ', with a saved copy' : ''}.`;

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
        <div aria-live="polite">
          {isWaiting ? 'Waiting for the page…' : `${status} ${page.reason ?? (isOff ? 'Fetching is turned off.' : '')}`}
        </div>
        {progress?.enabled && (
          <Button
            variant="default"
            size="compact-sm"
            mt={6}
            leftSection={<RefreshCw size={13} />}
            onClick={() => mutate(page.checked_at)}
          >
            Fetch again
          </Button>
        )}
      </dd>
    </>
  );
}

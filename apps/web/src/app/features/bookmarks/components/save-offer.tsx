import { completeUrl, urlFault } from '@dogear/shared/contracts';
import { Button } from '@mantine/core';
import { BookmarkCheck, BookmarkPlus, CircleAlert, CornerDownLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDay, nameOf } from '../../../lib/format.ts';
import { editing } from '../api/actions.ts';
import { useSavedAs } from '../api/queries.ts';
import classes from './save-offer.module.css';

function Offer({ url, saving }: { url: string; saving: boolean }): ReactNode {
  const { data: existing } = useSavedAs(url);
  if (existing && !saving) {
    return (
      <>
        <BookmarkCheck size={18} />
        <p>
          Already saved on {formatDay(existing.created_at)}: <bdi>{nameOf(existing)}</bdi>
        </p>
        <Button size="xs" variant="default" onClick={() => editing.set(existing)}>
          Edit
        </Button>
      </>
    );
  }
  return (
    <>
      <BookmarkPlus size={18} />
      <p>
        New link: <bdi>{url}</bdi>
      </p>
      <Button size="xs" type="submit" loading={saving} rightSection={<CornerDownLeft size={14} />}>
        Save
      </Button>
    </>
  );
}

/** What Enter will do with the link in the box. It belongs inside the box's form. */
export function SaveOffer({ link, saving }: { link: string; saving: boolean }): ReactNode {
  const url = completeUrl(link);
  const fault = urlFault(url);
  return (
    <div className={classes.offer}>
      {fault ? (
        <>
          <CircleAlert size={18} />
          <p>A link {fault}.</p>
        </>
      ) : (
        <Offer url={url} saving={saving} />
      )}
    </div>
  );
}

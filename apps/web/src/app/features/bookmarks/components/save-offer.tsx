import { additionsTo, completeUrl, type SaveFields, savesIn, urlFault } from '@dogear/shared/contracts';
import { Button } from '@mantine/core';
import {
  ArchiveRestore,
  BookmarkCheck,
  BookmarkPlus,
  CircleAlert,
  CornerDownLeft,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf, formatDay, nameOf } from '../../../lib/format.ts';
import { useAction } from '../../../lib/use-action.ts';
import { readBox } from '../../search/read-box.ts';
import { editing } from '../api/actions.ts';
import { useBookmarkAt, useSaveFromBox } from '../api/save.ts';
import classes from './save-offer.module.css';

interface OfferProps {
  link: string;
  saving: boolean;
}

const Line = ({
  icon: Icon,
  action,
  children,
}: {
  icon: LucideIcon;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode => (
  <div className={classes.offer}>
    <Icon size={18} />
    <p>{children}</p>
    {action}
  </div>
);

/** Enter presses it, unless the text looks more like a search. */
function SaveButton({ link, saving, label }: OfferProps & { label: string }): ReactNode {
  const save = useSaveFromBox();
  const { mutate, isPending } = useAction({ mutationFn: () => save(link, true) });
  return readBox(link).isDoubtful ? (
    <Button size="xs" variant="default" loading={isPending} onClick={() => mutate()}>
      {label}
    </Button>
  ) : (
    <Button size="xs" type="submit" loading={saving} rightSection={<CornerDownLeft size={14} />}>
      {label}
    </Button>
  );
}

function Extras({ fields: { title, notes, tags = [] } }: { fields: SaveFields }): ReactNode {
  const words = [
    (title || notes) && `${title ? 'title' : 'note'} “${title || notes}”`,
    ...tags.map((tag) => `#${tag}`),
  ];
  const shown = words.filter(Boolean).join(' ');
  return shown && <span dir="auto"> · {shown}</span>;
}

function OneLink({ fields, ...offer }: OfferProps & { fields: SaveFields }): ReactNode {
  const { url } = fields;
  const existing = useBookmarkAt(url);
  if (!existing || offer.saving) {
    return (
      <Line icon={BookmarkPlus} action={<SaveButton {...offer} label="Save" />}>
        {readBox(offer.link).isDoubtful ? 'If you mean a link' : 'New link'}: <bdi>{url}</bdi>
        <Extras fields={fields} />
      </Line>
    );
  }
  if (existing.deleted_at) {
    return (
      <Line icon={ArchiveRestore} action={<SaveButton {...offer} label="Restore" />}>
        In the trash since {formatDay(existing.deleted_at)}: <bdi>{nameOf(existing)}</bdi>
      </Line>
    );
  }
  const addsSomething = Object.keys(additionsTo(existing, fields)).length > 0;
  const edit = (
    <Button size="xs" variant="default" onClick={() => editing.set(existing)}>
      Edit
    </Button>
  );
  return (
    <Line icon={BookmarkCheck} action={addsSomething ? <SaveButton {...offer} label="Add to it" /> : edit}>
      Already saved on {formatDay(existing.created_at)}: <bdi>{nameOf(existing)}</bdi>
    </Line>
  );
}

/** What Enter will do with the links in the box. It belongs inside the box's form. */
export function SaveOffer(offer: OfferProps): ReactNode {
  const saves = savesIn({ url: offer.link }).map((fields) => ({ ...fields, url: completeUrl(fields.url) }));
  const fault = saves.map(({ url }) => urlFault(url)).find(Boolean);
  const [first] = saves;
  if (fault || !first) return <Line icon={CircleAlert}>A link {fault}.</Line>;
  if (saves.length === 1) return <OneLink {...offer} fields={first} />;
  return (
    <Line icon={BookmarkPlus} action={<SaveButton {...offer} label="Save all" />}>
      {countOf(saves.length, 'link')}: <bdi>{saves.map(({ url }) => nameOf({ title: '', url })).join(', ')}</bdi>
      <Extras fields={first} />
    </Line>
  );
}

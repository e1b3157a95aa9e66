import { cleanTag, fold, type TagCount } from '@dogear/shared/contracts';
import { ActionIcon, NativeSelect, TextInput } from '@mantine/core';
import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { ListFilter, Pencil, SearchX } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useMemo, useState } from 'react';
import { Link } from 'react-router';
import { countOf } from '../../../lib/format.ts';
import { searchFor } from '../../../lib/library-view.ts';
import { openDialog } from '../../../ui/dialog-host.tsx';
import { Notice } from '../../../ui/notice.tsx';
import classes from './tag-browser.module.css';
import { TagDialog } from './tag-dialog.tsx';

const ROW_HEIGHT = 44;
const alphabet = new Intl.Collator(undefined, { numeric: true });

const ORDERS: Record<string, (a: TagCount, b: TagCount) => number> = {
  'Most used': (a, b) => b.count - a.count,
  'Least used': (a, b) => a.count - b.count,
  Name: (a, b) => alphabet.compare(a.name, b.name),
};

function TagRows({ tags }: { tags: TagCount[] }): ReactNode {
  const [list, setList] = useState<HTMLElement | null>(null);
  const scrollMargin = list?.offsetTop ?? 0;
  // oxlint-disable-next-line react/incompatible-library -- about the React Compiler, which this app does not use
  const rows = useWindowVirtualizer({ count: tags.length, estimateSize: () => ROW_HEIGHT, overscan: 10, scrollMargin });

  return (
    <ul ref={setList} className={classes.rows} aria-label="All tags" style={{ height: rows.getTotalSize() }}>
      {rows.getVirtualItems().map(({ index, start, size }) => {
        const tag = tags[index];
        return (
          tag && (
            <li
              key={tag.name}
              aria-posinset={index + 1}
              aria-setsize={tags.length}
              style={{ top: start - scrollMargin, height: size }}
            >
              <Link to={searchFor.tag(tag.name)}>
                <bdi>{tag.name}</bdi>
              </Link>
              <span>{countOf(tag.count, 'bookmark')}</span>
              <ActionIcon
                size={36}
                aria-label={`Edit tag ${tag.name}`}
                title="Rename, merge or delete"
                aria-haspopup="dialog"
                onClick={() => openDialog(<TagDialog tag={tag} />)}
              >
                <Pencil size={16} />
              </ActionIcon>
            </li>
          )
        );
      })}
    </ul>
  );
}

export function TagBrowser({ tags }: { tags: TagCount[] }): ReactNode {
  const [filter, setFilter] = useState('');
  const [order, setOrder] = useState('Most used');
  const sorted = useMemo(
    () => tags.toSorted(ORDERS[order]).map((tag) => ({ ...tag, folded: fold(tag.name) })),
    [tags, order],
  );
  const sought = fold(cleanTag(filter));
  const shown = sorted.filter(({ folded }) => folded.includes(sought));
  useLayoutEffect(() => {
    window.scrollTo(0, 0);
  }, [sought, order]);

  return (
    <>
      <div className={classes.controls}>
        <TextInput
          type="search"
          dir="auto"
          aria-label="Filter tags"
          placeholder="Filter tags"
          leftSection={<ListFilter size={18} />}
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <NativeSelect
          size="md"
          aria-label="Sort tags by"
          data={Object.keys(ORDERS)}
          value={order}
          onChange={({ target }) => setOrder(target.value)}
        />
        <span role="status">{countOf(shown.length, 'tag')}</span>
      </div>
      {shown.length > 0 ? (
        <TagRows tags={shown} />
      ) : (
        <Notice icon={SearchX} title="No such tag">
          Try only part of its name.
        </Notice>
      )}
    </>
  );
}

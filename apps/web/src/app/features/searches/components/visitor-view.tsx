import type { SharePreview } from '@dogear/shared/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { countOf, formatNumber } from '../../../lib/format.ts';
import { Loaded } from '../../../ui/loaded.tsx';
import classes from './sharing.module.css';

const Links = ({ links }: Pick<SharePreview, 'links'>): ReactNode => (
  <ol>
    {links.map(({ title, place, description, tags }, position) => (
      <li key={position}>
        <div dir="auto">{title}</div>
        {description && <small dir="auto">{description}</small>}
        <small dir="auto">{[place, ...tags.map((tag) => `#${tag}`)].join(' · ')}</small>
      </li>
    ))}
  </ol>
);

const PublicPage = ({ heading, count, links, held_back }: SharePreview): ReactNode => (
  <>
    {held_back.length > 0 && (
      <div className={classes.heldBack}>
        <b>Among those it would add</b>
        <Links links={held_back} />
      </div>
    )}
    <strong dir="auto">{heading}</strong>
    <Links links={links} />
    {count > links.length && <small>and {formatNumber(count - links.length)} older</small>}
  </>
);

/** What the public page of a search holds. */
export function VisitorView({ preview, title }: { preview: UseQueryResult<SharePreview>; title: string }): ReactNode {
  const id = useId();
  return (
    <div>
      <p id={id} className={classes.caption} aria-live="polite">
        {title} {preview.data ? countOf(preview.data.count, 'bookmark') : '…'}
      </p>
      <section className={classes.preview} aria-labelledby={id} tabIndex={0}>
        <Loaded query={preview} what="The preview">
          {(data) => <PublicPage {...data} />}
        </Loaded>
      </section>
    </div>
  );
}

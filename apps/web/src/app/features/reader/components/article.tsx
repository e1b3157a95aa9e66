import type { Bookmark } from '@dogear/shared/client';
import type { PageCopy } from '@dogear/shared/contracts';
import { type ReactNode, useMemo } from 'react';
import { formatDay, nameOf, siteOf } from '../../../lib/format.ts';
import { marked } from '../../../ui/marked.tsx';
import { LinkTrouble } from '../../pages/components/link-trouble.tsx';
import { SiteIcon } from '../../pages/components/site-icon.tsx';
import { copyOriginOf } from '../../pages/status.ts';
import { minutesToRead } from '../reading-time.ts';
import { CopyBody } from './copy-body.tsx';
import classes from './reader.module.css';

interface ArticleProps {
  bookmark: Bookmark;
  copy: PageCopy;
  sought: readonly string[];
}

export function Article({ bookmark, copy, sought }: ArticleProps): ReactNode {
  const { url, title, page } = bookmark;
  const minutes = useMemo(() => minutesToRead(copy.text), [copy.text]);
  const origin = copyOriginOf(page);
  return (
    <article>
      <div className={classes.heading}>
        <h1 dir="auto">{marked(nameOf({ url, title: title || copy.title }), sought)}</h1>
        <p className={classes.byline}>
          <span>
            <SiteIcon icon={page.icon} />
            {siteOf(page.copy_url ?? url)}
          </span>
          <span>{minutes} min read</span>
          <span>
            Copy from <time dateTime={copy.fetched_at}>{formatDay(copy.fetched_at)}</time>
          </span>
        </p>
        {origin && <p className={classes.origin}>{origin}</p>}
        <LinkTrouble bookmark={bookmark} />
      </div>
      <CopyBody html={copy.html} sought={sought} />
    </article>
  );
}

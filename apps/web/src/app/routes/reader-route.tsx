import { fold, parseQuery, soughtTexts } from '@dogear/shared/contracts';
import { useDocumentTitle } from '@mantine/hooks';
import { BookX } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useLocation, useNavigate, useParams } from 'react-router';
import { useBookmark } from '../features/bookmarks/api/queries.ts';
import { LinkTrouble } from '../features/pages/components/link-trouble.tsx';
import { useCopy } from '../features/reader/api/copy.ts';
import { Article } from '../features/reader/components/article.tsx';
import { ReaderFrame } from '../features/reader/components/reader-frame.tsx';
import { nameOf } from '../lib/format.ts';
import { libraryPath, useLibraryView } from '../lib/library-view.ts';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';

function Reader({ id }: { id: string }): ReactNode {
  const view = useLibraryView();
  const navigate = useNavigate();
  const isFirstPage = useLocation().key === 'default';
  const saved = useBookmark(id);
  const copy = useCopy(id, saved.data?.page.has_copy === true);
  const sought = useMemo(() => soughtTexts(parseQuery(view.q)), [view.q]);
  const text = copy.data?.text;
  const hasMatches = useMemo(() => {
    const folded = text && sought.length > 0 ? fold(text) : '';
    return sought.some((each) => folded.includes(each));
  }, [text, sought]);
  useDocumentTitle(`${saved.data ? nameOf(saved.data) : 'Reader'} · Dogear`);

  const back = (): void => void (isFirstPage ? navigate(libraryPath(view), { replace: true }) : navigate(-1));
  return (
    <ReaderFrame url={saved.data?.url} hasMatches={hasMatches} onBack={back}>
      <Loaded query={saved} what="The bookmark">
        {(bookmark) =>
          bookmark.page.has_copy ? (
            <Loaded query={copy} what="The copy">
              {(content) => <Article bookmark={bookmark} copy={content} sought={sought} />}
            </Loaded>
          ) : (
            <Notice icon={BookX} title="No saved copy" action={<LinkTrouble bookmark={bookmark} />}>
              {bookmark.page.status === 'pending'
                ? 'The page has not been fetched yet.'
                : 'Dogear has no readable text of this page.'}
            </Notice>
          )
        }
      </Loaded>
    </ReaderFrame>
  );
}

export function ReaderRoute(): ReactNode {
  const { id = '' } = useParams();
  return <Reader key={id} id={id} />;
}

import { Tags } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAllTags } from '../features/tags/api/tags.ts';
import { TagBrowser } from '../features/tags/components/tag-browser.tsx';
import { LoadFailure, Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';

export function TagsRoute(): ReactNode {
  const { data: tags, error, refetch } = useAllTags();
  return (
    <Page title="Tags">
      {!tags && error && <LoadFailure title="Your tags did not load" error={error} retry={refetch} />}
      {tags && tags.length > 0 && <TagBrowser tags={tags} />}
      {tags?.length === 0 && (
        <Notice icon={Tags} title="No tags yet">
          Edit a bookmark to tag it, or select several and tag them together.
        </Notice>
      )}
    </Page>
  );
}

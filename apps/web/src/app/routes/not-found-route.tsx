import { Button } from '@mantine/core';
import { FileQuestion } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';

export function NotFoundRoute(): ReactNode {
  const action = (
    <Button component={Link} to="/">
      Go to your bookmarks
    </Button>
  );
  return (
    <Page title="Not found">
      <Notice icon={FileQuestion} title="There is no such page" action={action}>
        The address may be mistyped or out of date.
      </Notice>
    </Page>
  );
}

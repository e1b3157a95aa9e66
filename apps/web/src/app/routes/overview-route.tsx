import { ChartColumn } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStats } from '../features/overview/api/stats.ts';
import { Overview } from '../features/overview/components/overview.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';

const nothingYet = (
  <Notice icon={ChartColumn} title="Nothing to count yet">
    Save or import some links, and this page shows when you saved them, where from, and whether they still work.
  </Notice>
);

export function OverviewRoute(): ReactNode {
  return (
    <Page title="Overview">
      <Loaded query={useStats()} what="The overview">
        {(stats) => (stats.total > 0 ? <Overview stats={stats} /> : nothingYet)}
      </Loaded>
    </Page>
  );
}

import { ActionIcon } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { askToExport } from './ask-to-export.tsx';

export const ExportResultsButton = ({ q }: { q: string }): ReactNode => (
  <ActionIcon
    size={32}
    // A phone has no room for it, and exports a search by selecting its results.
    visibleFrom="xs"
    aria-label="Export these results"
    title="Export these results"
    aria-haspopup="dialog"
    onClick={() => askToExport('these results', { q })}
  >
    <Download size={16} />
  </ActionIcon>
);

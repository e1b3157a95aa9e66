import { Button } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { askToExport } from './ask-to-export.tsx';

export const ExportButton = (): ReactNode => (
  <Button variant="default" leftSection={<Download size={16} />} onClick={() => askToExport('everything', { q: '' })}>
    Export everything
  </Button>
);

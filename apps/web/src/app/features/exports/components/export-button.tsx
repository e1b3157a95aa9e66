import { Button } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useExportLibrary } from '../api/export-library.ts';

export function ExportButton(): ReactNode {
  const { mutate, isPending } = useExportLibrary();
  return (
    <Button variant="default" leftSection={<Download size={16} />} loading={isPending} onClick={() => mutate()}>
      Export as HTML
    </Button>
  );
}

import { useWindowEvent } from '@mantine/hooks';
import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { importFiles } from '../api/uploads.ts';
import classes from './imports.module.css';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Makes the whole window a place to drop an export file. */
export function DropAnywhere(): ReactNode {
  const navigate = useNavigate();
  // Each element that is entered is later left, so the file has left the window when they balance.
  const [depth, setDepth] = useState(0);

  useWindowEvent('dragenter', (event) => hasFiles(event) && setDepth((was) => was + 1));
  useWindowEvent('dragleave', (event) => hasFiles(event) && setDepth((was) => Math.max(was - 1, 0)));
  useWindowEvent('dragover', (event) => hasFiles(event) && event.preventDefault());
  useWindowEvent('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setDepth(0);
    importFiles([...(event.dataTransfer?.files ?? [])]);
    void navigate('/import');
  });

  if (depth === 0) return null;
  return (
    <div className={classes.veil}>
      <FileUp size={40} />
      Drop the file to import it
    </div>
  );
}

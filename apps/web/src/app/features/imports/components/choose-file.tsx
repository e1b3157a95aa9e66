import { Button, FileButton } from '@mantine/core';
import { type ReactNode, useRef } from 'react';
import { useNavigate } from 'react-router';
import { importFiles } from '../api/uploads.ts';

export function ChooseFile({ variant }: { variant?: 'default' }): ReactNode {
  const navigate = useNavigate();
  const reset = useRef<() => void>(null);

  function choose(files: File[]): void {
    if (files.length === 0) return;
    importFiles(files);
    // Otherwise choosing the same file again would do nothing.
    reset.current?.();
    void navigate('/import');
  }

  return (
    <FileButton multiple resetRef={reset} onChange={choose}>
      {(props) => (
        <Button variant={variant} {...props}>
          Choose a file
        </Button>
      )}
    </FileButton>
  );
}

import { Button, FileButton } from '@mantine/core';
import { type ReactNode, useRef } from 'react';
import { useNavigate } from 'react-router';
import { importFiles } from '../api/imports.ts';

export function ChooseFile({ variant }: { variant?: 'default' }): ReactNode {
  const navigate = useNavigate();
  const reset = useRef<() => void>(null);

  function choose(file: File | null): void {
    if (!file) return;
    void importFiles([file]);
    // Otherwise choosing the same file again would do nothing.
    reset.current?.();
    void navigate('/import');
  }

  return (
    <FileButton resetRef={reset} onChange={choose}>
      {(props) => (
        <Button variant={variant} {...props}>
          Choose a file
        </Button>
      )}
    </FileButton>
  );
}

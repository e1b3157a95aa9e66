import { Button, Group, Modal, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeError } from '../lib/errors.ts';
import { submitting } from '../lib/forms.ts';
import { useAction } from '../lib/use-action.ts';
import { Callout } from './callout.tsx';
import { closeDialog } from './dialog-host.tsx';

type Action = () => Promise<void>;

interface FormDialogProps {
  title: string;
  submitLabel?: string;
  onSubmit: Action;
  onDelete?: Action;
  children: ReactNode;
}

/** A short form for `openDialog`. It closes once its action has worked; otherwise it keeps what was typed. */
export function FormDialog({ title, submitLabel = 'Save', onSubmit, onDelete, children }: FormDialogProps): ReactNode {
  const { mutate, error, isPending } = useAction({
    mutationFn: (action: Action) => action(),
    onSuccess: closeDialog,
  });

  return (
    <Modal opened title={title} onClose={closeDialog} returnFocus={false} zIndex={250}>
      <form onSubmit={submitting(() => mutate(onSubmit))}>
        <Stack>
          {children}
          {error && <Callout failed>{describeError(error)}</Callout>}
          <Group justify="end" gap="xs" mt="xs">
            {onDelete && (
              <Button variant="danger" mr="auto" px="xs" onClick={() => mutate(onDelete)}>
                Delete
              </Button>
            )}
            <Button variant="default" onClick={closeDialog}>
              Cancel
            </Button>
            <Button type="submit" loading={isPending}>
              {submitLabel}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}

interface NameFieldProps {
  value: string;
  onChange: (name: string) => void;
  maxLength: number;
  description?: ReactNode;
}

/** A dialog's first field, ready to be typed over. */
export const NameField = ({ onChange, ...props }: NameFieldProps): ReactNode => (
  <TextInput
    {...props}
    label="Name"
    dir="auto"
    autoComplete="off"
    data-autofocus
    required
    withAsterisk={false}
    pattern=".*\S.*"
    onFocus={({ target }) => target.select()}
    onChange={({ target }) => onChange(target.value)}
  />
);

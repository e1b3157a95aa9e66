import { Text } from '@mantine/core';
import { openDialog } from './dialog-host.tsx';
import { FormDialog } from './form-dialog.tsx';

interface Question {
  title: string;
  /** Starts the sentence that `consequence` ends. */
  subject: string;
  consequence: string;
  submitLabel: string;
  onSubmit: () => Promise<void>;
}

/** For what cannot be undone. */
export const askFirst = ({ subject, consequence, ...form }: Question): void =>
  openDialog(
    <FormDialog {...form}>
      <Text style={{ overflowWrap: 'anywhere' }}>
        <Text component="bdi" fw={600}>
          {subject}
        </Text>{' '}
        {consequence}
      </Text>
    </FormDialog>,
  );

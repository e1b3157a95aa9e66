import { Button, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { submitting } from '../../../lib/forms.ts';
import { Brand } from '../../../ui/brand.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { PasswordOwner } from '../../../ui/password-field.tsx';
import { Sheet } from '../../../ui/sheet.tsx';
import { readRefusal, type Refusal } from '../refusal.ts';
import classes from './welcome.module.css';

interface DoorwayProps {
  title: string;
  lead: ReactNode;
  /** A line under the sheet. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A page for someone who is not inside the app. */
export function Doorway({ title, lead, footer, children }: DoorwayProps): ReactNode {
  useDocumentTitle(`${title} · Dogear`);
  return (
    <main className={classes.welcome}>
      <div className={classes.column}>
        <Brand />
        <Sheet>
          <Title size="1.625rem" textWrap="balance">
            {title}
          </Title>
          <Text c="dimmed" size="sm" mt={6} mb="lg">
            {lead}
          </Text>
          {children}
        </Sheet>
        {footer && (
          <Text size="sm" c="dimmed">
            {footer}
          </Text>
        )}
      </div>
    </main>
  );
}

interface DoorwayFormProps {
  action: { mutate: (values: Record<string, unknown>) => void; error: unknown; isPending: boolean };
  submit: string;
  /** Whose password it is, if no field says so. */
  owner?: string;
  children: (errors: Refusal['fields']) => ReactNode;
}

export function DoorwayForm({ action, submit, owner, children }: DoorwayFormProps): ReactNode {
  const { fields, message } = readRefusal(action.error);
  return (
    <form onSubmit={submitting(action.mutate)}>
      {owner && <PasswordOwner username={owner} />}
      <Stack>
        {children(fields)}
        {message && <Callout failed>{message}</Callout>}
        <Button type="submit" size="md" mt={6} loading={action.isPending}>
          {submit}
        </Button>
      </Stack>
    </form>
  );
}

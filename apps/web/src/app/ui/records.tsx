import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../lib/use-action.ts';
import { dialog } from './dialog-host.tsx';
import classes from './records.module.css';

/** A short list of things that one looks after. `empty` stands in when there are none. */
export function Records({
  label,
  empty,
  children,
}: {
  label: string;
  empty?: string;
  children: ReactNode[];
}): ReactNode {
  if (children.length === 0) return <p className={classes.empty}>{empty}</p>;
  return (
    <ul className={classes.records} aria-label={label}>
      {children}
    </ul>
  );
}

type Optional = string | false | null | undefined;

interface RecordRowProps {
  icon: ReactNode;
  name: string;
  badges?: Optional[];
  /** A line each. */
  summary?: string[];
  facts: Optional[];
  /** Its actions. */
  children?: ReactNode;
}

const each = (texts: Optional[], className?: string): ReactNode =>
  texts.filter(Boolean).map((text) => (
    <span key={String(text)} className={className}>
      {text}
    </span>
  ));

export const RecordRow = ({ icon, name, badges = [], summary, facts, children }: RecordRowProps): ReactNode => (
  <li className={classes.record}>
    <span className={classes.icon}>{icon}</span>
    <div className={classes.text}>
      <p className={classes.name}>
        <bdi>{name}</bdi>
        {each(badges, classes.badge)}
      </p>
      {summary?.map((line) => (
        <p key={line}>{line}</p>
      ))}
      <p className={classes.facts}>{each(facts)}</p>
    </div>
    {children}
  </li>
);

interface RecordActionProps {
  children: string;
  /** Tells this row's button from the others, for those who do not see the row. */
  subject: string;
  run: () => void | Promise<void>;
}

export function RecordAction({ subject, run, children }: RecordActionProps): ReactNode {
  const { mutate, isPending } = useAction({
    mutationFn: async () => run(),
    // The row may have gone, and the focus with it.
    onSuccess: () => {
      if (!dialog.get()) document.querySelector('main')?.focus({ preventScroll: true });
    },
  });
  return (
    <Button
      variant="default"
      size="xs"
      flex="none"
      aria-label={`${children} ${subject}`}
      loading={isPending}
      onClick={() => mutate()}
    >
      {children}
    </Button>
  );
}

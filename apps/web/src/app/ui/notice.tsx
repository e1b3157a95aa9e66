import { Button } from '@mantine/core';
import { CloudOff, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeError } from '../lib/errors.ts';
import classes from './notice.module.css';

interface NoticeProps {
  icon: LucideIcon;
  title: string;
  children: ReactNode;
  action?: ReactNode;
}

/** Stands where content would be, and says why there is none. */
export function Notice({ icon: Icon, title, children, action }: NoticeProps): ReactNode {
  return (
    <div className={classes.notice}>
      <Icon size={26} className={classes.icon} />
      <h2>{title}</h2>
      <p>{children}</p>
      {action}
    </div>
  );
}

export function LoadFailure({
  title,
  error,
  retry,
}: {
  title: string;
  error: unknown;
  retry: () => unknown;
}): ReactNode {
  const action = (
    <Button variant="default" onClick={() => void retry()}>
      Try again
    </Button>
  );
  return (
    <div role="alert">
      <Notice icon={CloudOff} title={title} action={action}>
        {describeError(error)}
      </Notice>
    </div>
  );
}

import type { ReactNode } from 'react';
import classes from './sheet.module.css';

/** A sheet of paper with a dog-ear. */
export function Sheet({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={classes.sheet}>
      <div className={classes.face}>{children}</div>
    </div>
  );
}

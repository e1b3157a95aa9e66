import type { ReactNode } from 'react';
import classes from './brand.module.css';

/** A page with its corner turned down. */
export function Mark({ size }: { size: number }): ReactNode {
  return (
    <svg width={size} height={size} viewBox="0 0 32 32" aria-hidden>
      <path fill="var(--ink)" d="M7 2h8.5v9.5a4 4 0 0 0 4 4H29V26a4 4 0 0 1-4 4H7a4 4 0 0 1-4-4V6a4 4 0 0 1 4-4Z" />
      <path fill="var(--amber)" d="M17.5 2 29 13.5h-9.5a2 2 0 0 1-2-2Z" />
    </svg>
  );
}

export function Brand(): ReactNode {
  return (
    <span className={classes.brand}>
      <Mark size={26} />
      Dogear
    </span>
  );
}

import type { ReactNode } from 'react';
import { describeError, fieldErrors } from '../lib/errors.ts';
import classes from './callout.module.css';

export function Callout({ failed, children }: { failed?: boolean; children: ReactNode }): ReactNode {
  return (
    <p role="alert" className={classes.callout} data-failed={failed || undefined}>
      {children}
    </p>
  );
}

/** Says why a form was refused, unless its fields say so themselves. */
export function FormError({ error }: { error: unknown }): ReactNode {
  if (!error || Object.keys(fieldErrors(error)).length > 0) return null;
  return <Callout failed>{describeError(error)}</Callout>;
}

import type { SubmitEvent } from 'react';

/** A submit handler that hands over the form's values by name, and leaves them in place. */
export const submitting =
  (send: (values: Record<string, unknown>) => void) =>
  (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    send(Object.fromEntries(new FormData(event.currentTarget)));
  };

import { ApiError } from '@dogear/shared/client';
import { describeError, fieldErrors } from '../../lib/errors.ts';
import { countOf } from '../../lib/format.ts';

export interface Refusal {
  fields: Partial<Record<string, string>>;
  /** What no field says. */
  message?: string;
}

const BY_CODE: Partial<Record<string, Refusal>> = {
  wrong_password: { fields: { current_password: 'This is not your current password.' } },
  username_taken: { fields: { username: 'Someone has this username already.' } },
  account_disabled: {
    fields: {},
    message:
      'This account is disabled. Its bookmarks are safe, and whoever looks after this Dogear can enable it again.',
  },
};

function waitOf(seconds: number | undefined): string {
  if (!seconds) return 'a moment';
  return seconds < 60 ? countOf(seconds, 'second') : countOf(Math.ceil(seconds / 60), 'minute');
}

/** Why a form that takes a password was refused, in words for the person at it. */
export function readRefusal(error: unknown): Refusal {
  if (!error) return { fields: {} };
  if (error instanceof ApiError) {
    const known = BY_CODE[error.code];
    if (known) return known;
    if (error.status === 429) {
      return {
        fields: {},
        message: `There have been too many tries. Try again in ${waitOf(error.retryAfterSeconds)}.`,
      };
    }
  }
  const fields = fieldErrors(error);
  return Object.keys(fields).length > 0 ? { fields } : { fields, message: describeError(error) };
}

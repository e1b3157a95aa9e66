import { ApiError, NetworkError } from '@dogear/shared/client';
import * as z from 'zod';

export const isOutage = (error: unknown): boolean =>
  error instanceof NetworkError || (error instanceof ApiError && error.status >= 502);

/** One or two sentences for a person. */
export function describeError(error: unknown): string {
  if (error instanceof ApiError && !isOutage(error)) return error.message;
  if (error instanceof ApiError) return 'The server is not available just now. Try again in a moment.';
  if (error instanceof NetworkError) return 'The server could not be reached. Check your connection.';
  return 'Something went wrong. Try again.';
}

function faultsOf(error: unknown): { field: string; message: string }[] {
  if (error instanceof ApiError) return error.fieldErrors;
  if (error instanceof z.ZodError) return error.issues.map(({ path, message }) => ({ field: path.join('.'), message }));
  return [];
}

/** A sentence for each field at fault, whether the form's schema or the server refused it. */
export const fieldErrors = (error: unknown): Partial<Record<string, string>> =>
  Object.fromEntries(faultsOf(error).map(({ field, message }) => [field.replace(/[.[].*/, ''), `This ${message}.`]));

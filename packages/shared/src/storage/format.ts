import { StartupError } from '../startup-error.ts';
import type { Schema } from './database.ts';

export function assertFormatKnown(stored: number, { owner, format }: Schema): void {
  if (stored > format) {
    throw new StartupError(
      `The ${owner} data was written by a newer Dogear (format ${stored}, and this one reads up to ${format}): upgrade Dogear to open it.`,
    );
  }
}

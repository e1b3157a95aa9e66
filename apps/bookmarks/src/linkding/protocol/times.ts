import { givenTimeSchema } from '@dogear/shared/contracts';
import * as z from 'zod';

/** A time may lack its offset, or be only a day. It is then in UTC. */
export const linkdingTimeSchema = z
  .string('must be a string')
  .overwrite((time) => time.replace(/^[\d-]{10}$/, '$&T00:00:00').replace(/^([\d-]{10})[T ]([\d:.]+)$/, '$1T$2Z'))
  .pipe(givenTimeSchema);

/** linkding gives microseconds, and Pinkt reads no other number of digits. */
export const shownTime = (time: string): string => time.replace('Z', '000Z');

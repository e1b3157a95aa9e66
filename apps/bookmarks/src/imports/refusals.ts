import { LIMITS } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';

export const tooLarge = (what = 'The file'): Problem =>
  new Problem(413, 'file_too_large', `${what} is over the limit of ${LIMITS.importBytes / 2 ** 20} MB.`);

export const tooLargeUnpacked = (): Problem => tooLarge('Unpacked, the file');

export const notBookmarks = (detail: string): Problem => new Problem(422, 'not_a_bookmark_file', detail);

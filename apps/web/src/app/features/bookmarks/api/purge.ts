import { api } from '../../../lib/api.ts';
import { countOf } from '../../../lib/format.ts';
import { refreshLibrary } from '../../../lib/library-keys.ts';
import { type Report, showToast } from '../../../lib/toasts.ts';
import { NoAnswerError, untilAnswered } from '../../../lib/until-answered.ts';
import { clearSelection, type Selected, targetOf } from '../selection.ts';

function reportOf(count: number, asked: number, tries: number): Report {
  // A try whose answer was lost may have taken some, and its count is not known.
  if (count < asked && tries > 1) return { message: 'Deleted for good' };
  const note = count < asked ? `${countOf(asked - count, 'bookmark')} had left the trash already.` : undefined;
  return { message: count > 0 ? `Deleted ${countOf(count, 'bookmark')} for good` : 'Nothing was deleted', note };
}

export async function purge(selected: Selected): Promise<void> {
  let tries = 0;
  try {
    const count = await untilAnswered(() => {
      tries++;
      return api.bookmarks.purgeMany(targetOf(selected));
    });
    clearSelection();
    showToast(reportOf(count, selected.count, tries));
  } catch (error) {
    throw error instanceof NoAnswerError ? error.cause : error;
  } finally {
    refreshLibrary();
  }
}

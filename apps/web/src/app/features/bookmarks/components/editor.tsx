import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { useStore } from '../../../lib/store.ts';
import { editing } from '../api/actions.ts';
import { resumeEditing } from '../api/unfinished-edits.ts';

const EditPanel = lazy(async () => ({ default: (await import('./edit-panel.tsx')).EditPanel }));

/** Shows the side panel for whichever bookmark is being edited, then gives the focus back. */
export function Editor(): ReactNode {
  const bookmark = useStore(editing);

  useEffect(() => {
    let opener: Element | null = null;
    const giveBack = (): void => {
      if (!editing.get() && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
    return editing.subscribe(() => {
      if (!editing.get()) requestAnimationFrame(giveBack);
      else if (!document.activeElement?.closest('[role=dialog]')) opener = document.activeElement;
    });
  }, []);
  useEffect(resumeEditing, []);

  return <Suspense>{bookmark && <EditPanel key={bookmark.id} bookmark={bookmark} />}</Suspense>;
}

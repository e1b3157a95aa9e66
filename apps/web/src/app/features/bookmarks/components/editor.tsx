import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { useStore } from '../../../lib/store.ts';
import { editing } from '../api/actions.ts';

const EditPanel = lazy(async () => ({ default: (await import('./edit-panel.tsx')).EditPanel }));

/** Shows the side panel for whichever bookmark is being edited, then gives the focus back. */
export function Editor(): ReactNode {
  const bookmark = useStore(editing);

  useEffect(() => {
    let opener: Element | null = null;
    return editing.subscribe(() => {
      if (editing.get()) opener = document.activeElement;
      else requestAnimationFrame(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
    });
  }, []);

  return (
    <Suspense>
      {bookmark && <EditPanel key={bookmark.id} bookmark={bookmark} onClose={() => editing.set(undefined)} />}
    </Suspense>
  );
}

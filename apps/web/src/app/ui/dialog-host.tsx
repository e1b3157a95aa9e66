import { type ReactNode, Suspense, useEffect } from 'react';
import { createStore, useStore } from '../lib/store.ts';

/** The open dialog. It lives above whatever opened it, which its own change may well remove from the page. */
export const dialog = createStore<{ content: ReactNode; opener: Element | null } | undefined>(undefined);

export const openDialog = (content: ReactNode): void => dialog.set({ content, opener: document.activeElement });

export function closeDialog(): void {
  const opener = dialog.get()?.opener;
  dialog.set(undefined);
  requestAnimationFrame(() => {
    const target = opener instanceof HTMLElement && opener.isConnected ? opener : document.querySelector('main');
    target?.focus({ preventScroll: true });
  });
}

export function DialogHost(): ReactNode {
  useEffect(() => () => dialog.set(undefined), []);
  return <Suspense>{useStore(dialog)?.content}</Suspense>;
}

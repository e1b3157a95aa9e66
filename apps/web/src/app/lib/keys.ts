import { useWindowEvent } from '@mantine/hooks';
import { dialog } from '../ui/dialog-host.tsx';
import { createStore } from './store.ts';

const SETTING = 'dogear.keys';
const TAKES_KEYS = 'input:not([type=checkbox]), textarea, select, [contenteditable]';
const HELD_DOWN = new Set(['j', 'k']);

function savedChoice(): boolean {
  try {
    return localStorage.getItem(SETTING) !== 'off';
  } catch {
    return true;
  }
}

/** Speech input sets off single-key shortcuts by accident, so they can be turned off (WCAG 2.1.4). */
export const keysOn = createStore(savedChoice());

keysOn.subscribe(() => {
  try {
    localStorage.setItem(SETTING, keysOn.get() ? 'on' : 'off');
  } catch {
    // With storage blocked, the choice lasts as long as the page.
  }
});

function isBehindDialog(key: string, target: Element | undefined): boolean {
  // The store also knows of a dialog that is still loading, when typing for it may have begun.
  if (dialog.get()) return true;
  // One that Escape has just closed is out of the page by now, but still holds the event's target.
  const overlay = target?.closest('[role=dialog]') ?? document.querySelector('[aria-modal=true]');
  // What is done in the sidebar's drawer can be undone from there.
  return overlay !== null && !(key === 'z' && overlay.querySelector('nav'));
}

/** Shortcuts by the character typed, whatever the layout. They rest while a field has the focus or a dialog is open. */
export function useKeys(actions: Partial<Record<string, (event: KeyboardEvent) => void>>): void {
  useWindowEvent('keydown', (event) => {
    if (!keysOn.get() || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = event.target instanceof Element ? event.target : undefined;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = actions[key];
    if (!action || target?.closest(TAKES_KEYS) || isBehindDialog(key, target)) return;
    event.preventDefault();
    // Holding Delete a moment too long must not take a dozen bookmarks.
    if (!event.repeat || HELD_DOWN.has(key)) action(event);
  });
}

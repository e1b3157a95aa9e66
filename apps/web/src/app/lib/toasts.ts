import { describeError } from './errors.ts';
import { createStore } from './store.ts';

export interface Report {
  message: string;
  /** What the message is about, such as a bookmark's title; it is cut short to fit. */
  subject?: string;
  /** A second line, for what the user would not expect. */
  note?: string;
}

export interface Toast extends Report {
  id: number;
  failed?: boolean;
  /** Work that is under way: the toast stays until it is dismissed. */
  busy?: boolean;
  action?: { label: string; run: () => void };
}

const MOST_SHOWN = 3;
let lastId = 0;

export const toasts = createStore<Toast[]>([]);

export function showToast(toast: Omit<Toast, 'id'>): number {
  const id = ++lastId;
  toasts.set([...toasts.get(), { ...toast, id }].slice(-MOST_SHOWN));
  return id;
}

export function showFailure(what: string, error: unknown, action?: Toast['action']): void {
  showToast({ message: `${what} ${describeError(error)}`, failed: true, action });
}

/** Says whether the toast is still shown. */
export function changeToast(id: number, changes: Partial<Toast>): boolean {
  toasts.set(toasts.get().map((toast) => (toast.id === id ? { ...toast, ...changes } : toast)));
  return toasts.get().some((toast) => toast.id === id);
}

export function dismissToast(id: number): void {
  toasts.set(toasts.get().filter((toast) => toast.id !== id));
}

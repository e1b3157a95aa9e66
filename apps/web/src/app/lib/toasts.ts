import { describeError } from './errors.ts';
import { createStore } from './store.ts';

export interface Toast {
  id: number;
  message: string;
  /** What the message is about, such as a bookmark's title; it is cut short to fit. */
  subject?: string;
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

export function dismissToast(id: number): void {
  toasts.set(toasts.get().filter((toast) => toast.id !== id));
}

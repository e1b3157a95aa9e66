import { useFocusWithin, useHover, useMergedRef } from '@mantine/hooks';
import { CircleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useStore } from '../lib/store.ts';
import { dismissToast, type Toast, toasts } from '../lib/toasts.ts';
import classes from './toaster.module.css';

const SHORT_MS = 4_000;
const LONG_MS = 12_000;

function ToastItem({ id, message, subject, note, failed, busy, action }: Toast): ReactNode {
  const hover = useHover();
  const focus = useFocusWithin();
  const held = busy || hover.hovered || focus.focused;
  const lifetime = action || failed || note ? LONG_MS : SHORT_MS;

  useEffect(() => {
    if (held) return undefined;
    const timer = setTimeout(() => dismissToast(id), lifetime);
    return () => clearTimeout(timer);
  }, [id, held, lifetime]);

  return (
    <div ref={useMergedRef(hover.ref, focus.ref)} className={classes.toast} role={failed ? 'alert' : undefined}>
      {failed && <CircleAlert size={18} />}
      <div className={classes.text}>
        <p data-one-line={subject ? true : undefined}>
          {message} {subject && <bdi>{subject}</bdi>}
        </p>
        {note && <p className={classes.note}>{note}</p>}
      </div>
      {action && (
        <button
          type="button"
          className={classes.action}
          onClick={() => {
            dismissToast(id);
            action.run();
          }}
        >
          {action.label}
        </button>
      )}
      <button type="button" aria-label="Dismiss" onClick={() => dismissToast(id)}>
        <X size={16} />
      </button>
    </div>
  );
}

export function Toaster(): ReactNode {
  return (
    <section className={classes.toaster} aria-label="Notifications" aria-live="polite">
      {useStore(toasts).map((toast) => (
        <ToastItem key={toast.id} {...toast} />
      ))}
    </section>
  );
}

import { useEffect, useLayoutEffect, useRef } from 'react';

interface PacedCallback {
  /** Runs it after this render, or once the interval since its last run is over. */
  request: () => void;
  /** Runs it now, if it is waiting. */
  flush: () => void;
}

/** Unlike a debounce, this waits for no pause, so a keystroke at a typist's pace takes effect at once. */
export function usePacedCallback(callback: () => void, intervalMs: number): PacedCallback {
  const latest = useRef(callback);
  const timer = useRef<number>(undefined);
  const lastRun = useRef(0);
  useLayoutEffect(() => {
    latest.current = callback;
  });
  useEffect(() => () => clearTimeout(timer.current), []);

  function flush(): void {
    if (timer.current === undefined) return;
    clearTimeout(timer.current);
    timer.current = undefined;
    lastRun.current = performance.now();
    latest.current();
  }

  function request(): void {
    timer.current ??= window.setTimeout(flush, lastRun.current + intervalMs - performance.now());
  }
  return { request, flush };
}

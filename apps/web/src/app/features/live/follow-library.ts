import { listen } from './listen.ts';
import { Pacer } from './pacer.ts';
import { refresh, refreshOnReturnToTop, refreshWhenQuiet } from './refresh.ts';
import { SharedStream } from './shared-stream.ts';

/** Keeps the page in step with the library until the signal aborts. */
export function followLibrary(username: string, signal: AbortSignal): void {
  if (signal.aborted) return;
  const pacer = new Pacer(refresh, refreshWhenQuiet);
  const stream = new SharedStream({
    channelName: `library ${document.baseURI} ${username}`,
    listen,
    onNotice: (notice) => pacer.add(notice),
  });

  // Browsers slow down or freeze a hidden tab, so it could not be relied on to lead. It catches up when it is shown.
  const takePart = (): void => (document.hidden ? stream.leave() : stream.join());
  document.addEventListener('visibilitychange', takePart, { signal });
  window.addEventListener('pageshow', takePart, { signal });
  window.addEventListener('pagehide', () => stream.leave(), { signal });
  window.addEventListener('scroll', refreshOnReturnToTop, { signal, passive: true });
  signal.addEventListener('abort', () => stream.leave());
  takePart();
}

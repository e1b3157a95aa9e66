import type { Env } from '@dogear/shared/testing/harness';

/** Settings that start a Dogear's clock at `time`, so that nothing in a sample expires as the sample grows old. */
export function clockAt(time: number): Env {
  const script = `const Real = Date, now = () => Real.now() + ${time - Date.now()};
    globalThis.Date = new Proxy(Real, {
      construct: (_, args, kind) => Reflect.construct(Real, args.length ? args : [now()], kind),
      get: (_, key) => (key === 'now' ? now : Real[key]),
    });`;
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(script)}` };
}

import type { Health } from '../contracts/health.ts';

/** A check fails by throwing, by giving `false`, or by taking too long. */
export type HealthChecks = Record<string, () => unknown>;

const CHECK_TIMEOUT_MS = 2_000;

async function passes(check: () => unknown): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const tooSlow = new Promise((resolve) => (timer = setTimeout(resolve, CHECK_TIMEOUT_MS, false)));
  try {
    return (await Promise.race([check(), tooSlow])) !== false;
  } catch {
    return false;
  } finally {
    clearTimeout(timer);
  }
}

export async function healthReport(checks: HealthChecks): Promise<Health> {
  const results = await Promise.all(
    Object.entries(checks).map(async ([name, check]) => [name, (await passes(check)) ? 'ok' : 'failing'] as const),
  );
  return {
    status: results.every(([, result]) => result === 'ok') ? 'ok' : 'failing',
    checks: Object.fromEntries(results),
  };
}

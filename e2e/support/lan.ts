import type { test } from './index.ts';

export const LAN_NAME = 'nas.test';

/** The browser resolves the name to the test's own server, yet treats it as any other host on a LAN. */
export const withLanName: Parameters<typeof test.use>[0] = {
  launchOptions: [
    ({ launchOptions }, use): Promise<void> =>
      use({
        ...launchOptions,
        args: [...(launchOptions.args ?? []), '--no-proxy-server', `--host-resolver-rules=MAP ${LAN_NAME} 127.0.0.1`],
      }),
    { scope: 'worker' },
  ],
};

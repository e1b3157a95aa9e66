import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Env, runDogear } from '@dogear/shared/testing';
import { onTestFinished } from 'vitest';

const COMMAND = fileURLToPath(new URL('../../../../../bin/dogear.js', import.meta.url));

export interface Shell {
  folder: string;
  run(args: string[], input?: string, env?: Env): ReturnType<typeof runDogear>;
  /** Runs a bash script in `folder`, where `dogear` is the built command. */
  script(text: string): Promise<{ code: unknown; stdout: string; stderr: string }>;
}

/** A user's shell for one test. It always has an address and its own config folder, so no real Dogear is in reach. */
export function newShell(url: string, token?: string): Shell {
  const folder = mkdtempSync(join(tmpdir(), 'dogear-shell-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const settings = { DOGEAR_URL: url, DOGEAR_TOKEN: token, DOGEAR_CONFIG_DIR: join(folder, 'config') };
  return {
    folder,
    run: (args, input, env) => runDogear(args, { ...settings, ...env }, input),
    script: (text) =>
      new Promise((resolve) => {
        const env = { PATH: process.env.PATH, NODE: process.execPath, COMMAND, ...settings };
        const script = `set -o pipefail; dogear() { "$NODE" "$COMMAND" "$@"; }; ${text}`;
        execFile('bash', ['--norc', '-c', script], { cwd: folder, env }, (error, stdout, stderr) =>
          resolve({ code: error ? error.code : 0, stdout, stderr }),
        ).stdin?.end();
      }),
  };
}

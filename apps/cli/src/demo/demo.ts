import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DogearClient } from '@dogear/shared/client';
import { sampleLibrary } from './sample-library.ts';

export const DEMO_ACCOUNT = { username: 'test', password: 'test' };

// Named one by one, so that no setting that leads to real data, today's or a later one, can reach the demo.
const HARMLESS_SETTING = /^DOGEAR_(HOST|(\w+_)?PORT|PUBLIC_URL|TRUST_PROXY|LOG_LEVEL)$/;

/** The settings of a demo, with a data folder that goes when the process does. */
export function demoEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const folder = mkdtempSync(join(tmpdir(), 'dogear-demo-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const kept = Object.entries(env).filter(([name]) => HARMLESS_SETTING.test(name));
  return { ...Object.fromEntries(kept), DOGEAR_DATA_DIR: folder, DOGEAR_FETCH: 'off' };
}

/** Fills the demo account through the API, as any other client would. */
export async function seedDemo(baseUrl: string): Promise<void> {
  const { access_token: token } = await new DogearClient({ baseUrl }).auth.signIn(DEMO_ACCOUNT);
  const { profiles, bookmarks } = new DogearClient({ baseUrl, token });
  await profiles.update({ first_name: 'Homer', last_name: 'Simpson' });
  for (const bookmark of sampleLibrary(new Date())) await bookmarks.create(bookmark);
}

import { engine, runDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };

describe.runIf(engine === 'sqlite')('the dogear command', () => {
  it('tells its version', async () => {
    expect(await runDogear(['--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  });

  it('gives help even when the settings are wrong', async () => {
    const { code, stdout } = await runDogear(['serve', '--help'], { DOGEAR_PORT: 'eighty' });
    expect(code).toBe(0);
    for (const word of ['--port', '--host', '--demo', 'bookmarks']) expect(stdout).toContain(word);
  });

  it.each([
    [['srve'], 2, /Did you mean serve/],
    [['serve', 'mail'], 2, /auth, profiles, bookmarks, web/],
    [['serve', 'auth', '--demo'], 1, /leave out "auth"/],
  ])('refuses %j and says what would work', async (args, code, hint) => {
    expect(await runDogear(args)).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(hint) });
  });
});

import { eventually, request, startDogear } from '@dogear/shared/testing';
import { expect, it, onTestFinished } from 'vitest';
import { PATIENTLY } from './support/settings.ts';
import { smallDisk } from './support/small-disk.ts';
import { expectToSurvive } from './support/trial.ts';

const READS = [
  '/api/bookmarks',
  '/api/bookmarks?q=heron',
  '/api/bookmarks/tags',
  '/api/bookmarks/stats',
  '/api/bookmarks/changes',
  '/api/bookmarks/export.html',
  '/api/bookmarks/export.json',
  '/api/profiles/me',
];

/** A write may still fit into room that its file already has, so this repeats it until that is used up. */
async function expectRefusal(user, method, path, body) {
  const refusal = await eventually(
    async () => {
      const answer = await user.request(method, path, body());
      return answer.status >= 300 && answer.status !== 429 && answer;
    },
    { ...PATIENTLY, interval: 0 },
  );
  expect(refusal.json).toMatchObject({ status: 503, code: 'disk_full', detail: expect.stringMatching(/disk .*full/) });
}

/** An access token lasts only minutes, so staying signed in takes refreshes. They go on until one cannot be stored. */
async function expectToStaySignedIn(dogear, user) {
  const refresh = async () => {
    const sent = user.refreshToken;
    const form = new URLSearchParams({ grant_type: 'refresh_token', client_id: 'dogear', refresh_token: sent });
    const { status, json } = await request(dogear, 'POST', '/api/auth/oauth/token', form);
    if (status === 200) user.refreshToken = json.refresh_token;
    return status !== 429 && json.refresh_token !== sent && status === 200 ? false : { status, json };
  };
  const { status, json } = await eventually(refresh, { ...PATIENTLY, interval: 0 });
  expect(status, JSON.stringify(json)).toBe(200);
  for (const path of READS) {
    const answer = await user.request('GET', path, undefined, { authorization: `Bearer ${json.access_token}` });
    expect(answer.status, `${path}: ${answer.text.slice(0, 200)}`).toBe(200);
  }
}

it.runIf(process.platform === 'linux')('refuses writes clearly on a full disk, reads on, and resumes', async () => {
  const disk = smallDisk();
  onTestFinished(() => disk.dispose());
  const dogear = await startDogear({ engine: 'sqlite', env: { DOGEAR_DATA_DIR: disk.folder } });
  onTestFinished(() => dogear.dispose());
  let count = 0;

  const fill = (name, meanwhile = async () => {}) => ({
    name: `${name} (${disk.method})`,
    async strike([{ user, caller }]) {
      disk.fill(dogear);
      await expectRefusal(user, 'POST', '/api/bookmarks/searches', () => ({ name: `Search ${count++}`, q: 'heron' }));
      await eventually(() => caller.refusals.length > 0, PATIENTLY);
      await meanwhile();
      await expectToStaySignedIn(dogear, user);
      expect(caller.refusals.filter((detail) => /disk .*full/.test(detail))).not.toEqual([]);
      disk.makeRoom(dogear);
    },
  });
  const crash = async () => {
    await dogear.kill();
    await dogear.restart();
  };
  // A new process would not have the old one's file size limit.
  const second = disk.method === 'tmpfs' ? fill('fill the disk, and kill Dogear', crash) : fill('fill the disk');
  await expectToSurvive([dogear], [fill('fill the disk'), second]);
});

import { setTimeout as sleep } from 'node:timers/promises';
import type { Caller } from './caller.ts';
import type { Facts } from './ledger.ts';
import { factsOf, type Link, makeLink, makeTitle, shelfFact, tagFact, titleFact } from './links.ts';
import type { Random } from './random.ts';

/** Makes its next write, and says whether that was acknowledged. */
export type Writer = () => Promise<boolean>;

export const SHELF_TAG = 'shelf';
export const NAME_FACT = 'first name';
export const tokenFact = (token: string, works: boolean): [string, string] => [
  `API token ${token}`,
  works ? 'accepted' : 'refused',
];

/** Saves links, and edits and trashes its own. */
export function saver(caller: Caller, random: Random, name: string): Writer {
  const saved: { id: string; url: string }[] = [];
  let count = 0;
  return async () => {
    const choice = random.below(10);
    if (choice < 6 || saved.length === 0) {
      const link = makeLink(random, `${name}/${count++}`);
      const answer = await caller.write<{ id: string }>('POST', '/api/bookmarks', link, factsOf([link]));
      if (answer) saved.push({ id: answer.json.id, url: link.url });
      return Boolean(answer);
    }
    const target = random.pick(saved);
    const path = `/api/bookmarks/${target.id}`;
    if (choice < 9) {
      const title = makeTitle(random);
      return Boolean(await caller.write('PATCH', path, { title }, new Map([titleFact(target.url, title)])));
    }
    saved.splice(saved.indexOf(target), 1);
    return Boolean(await caller.write('DELETE', path, undefined, new Map([shelfFact(target.url, 'trashed')])));
  };
}

/** Replaces one tag by the next on all the links with `SHELF_TAG`, which takes several commits. */
export function bulkEditor(caller: Caller, shelf: readonly Link[]): Writer {
  let count = 0;
  return async () => {
    const [removed, added] = [`pass-${count}`, `pass-${++count}`];
    const facts: Facts = new Map(shelf.flatMap(({ url }) => [tagFact(url, removed, false), tagFact(url, added)]));
    const edit = { q: `#${SHELF_TAG}`, remove_tags: [removed], add_tags: [added] };
    return Boolean(await caller.write('POST', '/api/bookmarks/bulk', edit, facts));
  };
}

export function profileEditor(caller: Caller): Writer {
  let count = 0;
  return async () => {
    await sleep(50);
    const first_name = `Name ${count++}`;
    return Boolean(await caller.write('PATCH', '/api/profiles/me', { first_name }, new Map([[NAME_FACT, first_name]])));
  };
}

/** Keeps one or two API tokens: it makes a new one, and revokes the older. `made` gets them all. */
export function tokenKeeper(caller: Caller, made: string[]): Writer {
  const live: { id: string; token: string }[] = [];
  return async () => {
    const old = live.length > 1 && live.shift();
    if (old) {
      const facts = new Map([tokenFact(old.token, false)]);
      return Boolean(await caller.write('DELETE', `/api/auth/api-tokens/${old.id}`, undefined, facts));
    }
    await sleep(200);
    const wanted = { name: 'Script', scope: 'profile:read' };
    const answer = await caller.write<(typeof live)[0]>('POST', '/api/auth/api-tokens', wanted, new Map());
    if (!answer) return false;
    live.push(answer.json);
    made.push(answer.json.token);
    caller.ledger.record(new Map([tokenFact(answer.json.token, true)]), true);
    return true;
  };
}

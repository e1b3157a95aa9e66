import assert from 'node:assert/strict';
import type { Contender, Found } from '../contenders/contender.ts';
import { matches, probeLink, type Search } from '../library/link.ts';
import { medianTime } from '../measuring/timing.ts';

function check({ count, links }: Found, search: Search, hits: number, probe: string | undefined): void {
  const expected = hits + (probe ? 1 : 0);
  const about = `of the search "${search.q}"`;
  assert.equal(count, expected, `The count ${about} is ${count}, not ${expected}.`);
  assert.equal(new Set(links.map(({ id }) => id)).size, Math.min(expected, 50), `The page ${about} is not full.`);
  if (probe) assert.equal(links[0]?.id, probe, `The page ${about} lacks the newest bookmark.`);
  const isInOrder = links.every(({ created }, index) => created <= (links[index - 1]?.created ?? Infinity));
  assert.ok(isInOrder, `The page ${about} is out of order.`);
}

/**
 * The time to the first page and the count. Before each round a matching bookmark is saved, or deleted again, so the
 * right answer always differs from the last. `inPages` are the URLs that match by their page's text.
 */
export async function searchTime(
  contender: Contender,
  search: Search,
  hits: number,
  inPages: ReadonlySet<string> = new Set(),
): Promise<number> {
  let probe: string | undefined;
  const write = async (): Promise<void> => {
    if (probe) await contender.api.send(contender.pathOf(probe), { method: 'DELETE' });
    probe = probe ? undefined : await contender.save(probeLink());
  };
  const answers: [Found, string | undefined][] = [];
  const time = await medianTime(async () => answers.push([await contender.search(search.q), probe]), write);
  if (probe) await write();

  for (const [found, probed] of answers) {
    check(found, search, hits, probed);
    const stray = found.links.find((link) => !matches(link, search) && !inPages.has(link.url));
    assert.ok(!stray, `The search "${search.q}" found ${stray?.url}, which does not match.`);
  }
  return time;
}

/** The time of a save. The bookmarks are deleted again, so that the counts stay known. */
export async function saveTime(contender: Contender): Promise<number> {
  const ids: string[] = [];
  const time = await medianTime(async () => ids.push(await contender.save(probeLink())));
  for (const id of ids) await contender.api.send(contender.pathOf(id), { method: 'DELETE' });
  return time;
}

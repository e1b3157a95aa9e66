import { cleanTag, tagKey } from '@dogear/shared/contracts';

/** linkding's clients split tags at spaces. */
export const shownTag = (tag: string): string => cleanTag(tag).replaceAll(' ', '-');

export const shownKey = (tag: string): string => tagKey(shownTag(tag));

/** By `shownKey`. `to read` and `to-read` are two tags in Dogear, and look like one in linkding. */
export type Spellings = Map<string, string[]>;

export function spellingsOf(tags: readonly string[]): Spellings {
  const spellings: Spellings = new Map();
  for (const tag of tags) {
    const key = shownKey(tag);
    spellings.set(key, [...(spellings.get(key) ?? []), tag]);
  }
  return spellings;
}

/** Linkdy joins all of a bookmark's tags with commas, which must not take apart one that holds a comma itself. */
function splitAtCommas(list: string, own: readonly string[]): string[] {
  const withComma = own.map(shownTag).filter((tag) => tag.includes(','));
  const whole: string[] = [];
  let rest = `,${list},`;
  for (const tag of withComma.toSorted((a, b) => b.length - a.length)) {
    if (!rest.includes(`,${tag},`)) continue;
    whole.push(tag);
    rest = rest.replace(`,${tag},`, ',');
  }
  return [...whole, ...rest.split(',').slice(1, -1)];
}

/** The tags that a client means by these names. The bookmark's own come first, so an edit gives back what it got. */
export function meantTags(names: readonly string[], own: readonly string[], library: Spellings): string[] {
  const owned = spellingsOf(own);
  function known(name: string): string[] | undefined {
    const key = shownKey(name);
    const alike = library.get(key);
    const exact = alike?.filter((tag) => tagKey(tag) === key);
    return owned.get(key) ?? (exact?.length ? exact : alike?.slice(0, 1));
  }
  // A comma separates tags, unless a tag of that whole name exists.
  return names.flatMap(
    (name) => known(name) ?? splitAtCommas(name, own).flatMap((part) => known(part) ?? shownTag(part)),
  );
}

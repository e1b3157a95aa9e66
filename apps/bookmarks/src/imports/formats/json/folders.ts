import { LIMITS } from '@dogear/shared/contracts';

/** In characters. Far more than any real collection needs. */
const MAX_HELD = 40_000_000;
const FOLDER_WEIGHT = 100;
const MAX_FOLLOWED = 1_000;

const isId = (id: unknown): id is string | number =>
  typeof id === 'number' || (typeof id === 'string' && id.length < 200);

/** The folders of a file by their ids, in bounded memory. */
export class Folders {
  private readonly known = new Map<string, { name: string; parent: unknown }>();
  private held = 0;

  add(id: unknown, name: unknown, parent?: unknown): void {
    if (!isId(id) || typeof name !== 'string' || this.held > MAX_HELD) return;
    // A copy, since a slice would keep the whole piece of the file alive. One past the limit, so the cut is reported.
    const kept = { name: name.slice(0, LIMITS.folderName * 2 + 2), parent: isId(parent) ? parent : undefined };
    this.held += FOLDER_WEIGHT + kept.name.length;
    this.known.set(...structuredClone<[string, typeof kept]>([String(id), kept]));
  }

  get problems(): { problem: { place: string; message: string } }[] {
    const message = 'The file has more folders than can be read at once, so some links are without theirs.';
    return this.held > MAX_HELD ? [{ problem: { place: 'whole file', message } }] : [];
  }

  /** The names from the top down to this folder. Parents that form a ring are followed once. */
  path(id: unknown): string[] {
    const chain = new Set<{ name: string }>();
    let folder = isId(id) ? this.known.get(String(id)) : undefined;
    while (folder && !chain.has(folder) && chain.size < MAX_FOLLOWED) {
      chain.add(folder);
      folder = isId(folder.parent) ? this.known.get(String(folder.parent)) : undefined;
    }
    return [...chain].reverse().flatMap(({ name }) => (name.trim() ? [name] : []));
  }
}

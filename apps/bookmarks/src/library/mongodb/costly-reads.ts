const AT_ONCE = 2;

/** Lets each user have a page and its count under way, and no more, so that nobody takes all of MongoDB's cores. */
export class CostlyReads {
  private readonly owners = new Map<string, { running: number; waiting: (() => void)[] }>();

  async run<T>(owner: string, read: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const line = this.owners.get(owner) ?? { running: 0, waiting: [] };
    this.owners.set(owner, line);
    if (line.running < AT_ONCE) line.running++;
    else await new Promise<void>((resolve) => line.waiting.push(resolve));
    try {
      signal?.throwIfAborted();
      return await read();
    } finally {
      const next = line.waiting.shift();
      if (next) next();
      else if (--line.running === 0) this.owners.delete(owner);
    }
  }
}

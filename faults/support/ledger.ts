/** What is stored, as plain statements such as `URL title` → `Owls`. One that does not hold is `undefined`. */
export type Facts = Map<string, string | undefined>;

interface Entry {
  acknowledged: string | undefined;
  /** Of writes that were never acknowledged. Such a write may land at any time, even after a later one, or never. */
  doubtful: Set<string | undefined>;
}

/** What the writers were told. Each fact has one writer, so its last acknowledged value is known. */
export class Ledger {
  private readonly entries = new Map<string, Entry>();

  record(facts: Facts, isAcknowledged: boolean): void {
    for (const [key, value] of facts) {
      const entry = this.entries.get(key) ?? { acknowledged: undefined, doubtful: new Set() };
      this.entries.set(key, entry);
      if (isAcknowledged) entry.acknowledged = value;
      else entry.doubtful.add(value);
    }
  }

  disagreements(found: Facts): string[] {
    return [...new Set([...this.entries.keys(), ...found.keys()])].flatMap((key) => {
      const [entry, value] = [this.entries.get(key), found.get(key)];
      if (value === entry?.acknowledged || entry?.doubtful.has(value)) return [];
      return `${key}: acknowledged ${entry?.acknowledged ?? 'nothing'}, found ${value ?? 'nothing'}`;
    });
  }
}

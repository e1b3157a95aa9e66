/** How many each party holds. Only those that hold some take memory. */
export class Tally {
  private readonly counts = new Map<string, number>();

  of(party: string): number {
    return this.counts.get(party) ?? 0;
  }

  add(party: string): void {
    this.counts.set(party, this.of(party) + 1);
  }

  remove(party: string): void {
    const left = this.of(party) - 1;
    if (left > 0) this.counts.set(party, left);
    else this.counts.delete(party);
  }
}

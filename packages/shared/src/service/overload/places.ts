import type { ServerResponse } from 'node:http';
import { type Occupancy, serverBusy, tooManyAtOnce, userShareOf } from './limits.ts';
import { Tally } from './tally.ts';

/** The room for one kind of request. A place is free again when its answer has ended, in whatever way. */
export class Places {
  taken = 0;
  private readonly held = new Tally();

  constructor(
    private readonly kind: Occupancy,
    private readonly total: number,
  ) {}

  take(party: string, response: ServerResponse): void {
    const held = this.held.of(party);
    if (held >= userShareOf(this.total)) throw tooManyAtOnce(this.kind, held);
    if (this.taken >= this.total) throw serverBusy(this.kind);
    if (response.closed) return;
    this.taken++;
    this.held.add(party);
    response.on('close', () => {
      this.taken--;
      this.held.remove(party);
    });
  }
}

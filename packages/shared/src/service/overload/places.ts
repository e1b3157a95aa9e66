import type { ServerResponse } from 'node:http';
import { type Occupancy, serverBusy, tooManyAtOnce, userShareOf } from './limits.ts';

/** A place that a request holds. It is nobody's until the caller is known. */
export interface Place {
  assignTo(user: string): void;
}

/** The room for one kind of request. A place is free again when its answer has ended, in whatever way. */
export class Places {
  taken = 0;
  private readonly byUser = new Map<string, number>();

  constructor(
    private readonly kind: Occupancy,
    private readonly total: number,
  ) {}

  take(response: ServerResponse): Place {
    if (this.taken >= this.total) throw serverBusy(this.kind);
    let holder: string | undefined;
    if (!response.closed) {
      this.taken++;
      response.on('close', () => this.free(holder));
    }
    return {
      assignTo: (user) => {
        if (response.closed) return;
        const held = this.byUser.get(user) ?? 0;
        if (held >= userShareOf(this.total)) throw tooManyAtOnce(this.kind, held);
        this.byUser.set((holder = user), held + 1);
      },
    };
  }

  private free(user: string | undefined): void {
    this.taken--;
    if (user === undefined) return;
    const held = this.byUser.get(user) ?? 0;
    if (held > 1) this.byUser.set(user, held - 1);
    else this.byUser.delete(user);
  }
}

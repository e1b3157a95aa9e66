import { setImmediate as endOfTurn } from 'node:timers/promises';

interface Trip<Wanted, Answer> {
  wanted: Wanted[];
  answer: Promise<Answer>;
}

/**
 * Makes one trip to the database for the reads of a library that arrive in one turn of the event loop. A read joins
 * only a trip that has not left yet, so its answer is as fresh as if it had gone alone.
 */
export class JoinedReads<Wanted, Answer> {
  private readonly boarding = new Map<string, Trip<Wanted, Answer>>();

  constructor(private readonly fetch: (profileId: string, wanted: Wanted[]) => Promise<Answer>) {}

  /** Resolves to the answer for all who shared the trip. */
  read(profileId: string, wanted: Wanted): Promise<Answer> {
    const trip = this.boarding.get(profileId) ?? this.open(profileId);
    trip.wanted.push(wanted);
    return trip.answer;
  }

  private open(profileId: string): Trip<Wanted, Answer> {
    const wanted: Wanted[] = [];
    const answer = endOfTurn().then(() => {
      this.boarding.delete(profileId);
      return this.fetch(profileId, wanted);
    });
    const trip = { wanted, answer };
    this.boarding.set(profileId, trip);
    return trip;
  }
}

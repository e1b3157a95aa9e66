import { isUnauthenticated } from '../problem.ts';
import { serverBusy, tooManyAtOnce } from './limits.ts';
import { Lines } from './lines.ts';
import { Tally } from './tally.ts';

const REMEMBERED = 20_000;
const CHECKS_PER_ADDRESS = 4;
const LONGEST_TURN_MS = 1_000;
const REST_AFTER_FAILURE_MS = 2;

/**
 * Learns whose a token is, so that a request takes a place of its own user's and no other. What is remembered grants
 * nothing: each request is still authenticated.
 *
 * A new token cannot be told from a bad one without a check, so both wait in a room of their own, by address. Bad
 * tokens can thus delay the first request of a good one, and no later request.
 */
export class TokenChecks {
  /** Oldest first. */
  private readonly users = new Map<string, string>();
  private readonly checks = new Map<string, Promise<string>>();
  private readonly lines = new Lines(CHECKS_PER_ADDRESS);
  private readonly waitingByToken = new Tally();
  private readonly waitingByAddress = new Tally();
  private waiting = 0;

  /** An address may fill half of the room, and one token a quarter, so that a stuck script leaves room beside it. */
  constructor(private readonly room: number) {}

  userOf(token: string): string | undefined {
    return this.users.get(token);
  }

  /** For a failed authentication. An outage says nothing about the token. */
  forgetIfRefused(token: string, error: unknown): void {
    if (isUnauthenticated(error)) this.users.delete(token);
  }

  /** Requests that bring the same token meanwhile share the one call of `check`. */
  async learn(token: string, address: string, check: () => Promise<string>): Promise<string> {
    if (this.waitingByToken.of(token) >= this.room / 4) throw tooManyAtOnce('requests', this.waitingByToken.of(token));
    if (this.waitingByAddress.of(address) >= this.room / 2 || this.waiting >= this.room) throw serverBusy('requests');
    this.waiting++;
    this.waitingByToken.add(token);
    this.waitingByAddress.add(address);
    try {
      const checking = this.checks.get(token) ?? this.checkInTurn(token, address, check);
      this.checks.set(token, checking);
      return await checking;
    } finally {
      this.waiting--;
      this.waitingByToken.remove(token);
      this.waitingByAddress.remove(address);
    }
  }

  private async checkInTurn(token: string, address: string, check: () => Promise<string>): Promise<string> {
    const end = await this.lines.turn(address);
    const overdue = setTimeout(end, LONGEST_TURN_MS).unref();
    try {
      const user = await check();
      this.users.set(token, user);
      const [oldest = ''] = this.users.keys();
      if (this.users.size > REMEMBERED) this.users.delete(oldest);
      end();
      return user;
    } catch (error) {
      end({ restMs: REST_AFTER_FAILURE_MS });
      throw error;
    } finally {
      clearTimeout(overdue);
      this.checks.delete(token);
    }
  }
}

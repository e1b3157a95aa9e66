import { unavailable } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import type * as Argon2 from '@node-rs/argon2';
import pLimit from 'p-limit';

/** OWASP's settings for Argon2id, which is the library's default variant. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

/** Bounds memory, and leaves half of Node's thread pool to files and DNS. */
const CONCURRENT_HASHES = 2;
const MAX_WAITING = 200;

// Keyboards differ in whether é is one code point or two.
const canonical = (password: string): string => password.normalize('NFKC');

@Injectable()
export class PasswordHasher {
  private readonly limit = pLimit(CONCURRENT_HASHES);

  hash(password: string): Promise<string> {
    return this.inTurn((argon2) => argon2.hash(canonical(password), COST));
  }

  /** With no hash to compare it does the same work, so that the time taken does not tell who has an account. */
  async matches(password: string, hash: string | undefined): Promise<boolean> {
    if (hash !== undefined) return this.inTurn((argon2) => argon2.verify(hash, canonical(password)));
    await this.hash(password);
    return false;
  }

  private async inTurn<T>(work: (argon2: typeof Argon2) => Promise<T>): Promise<T> {
    if (this.limit.pendingCount >= MAX_WAITING) {
      throw unavailable('overloaded', 'Too many people are signing in at once. Try again shortly.');
    }
    return this.limit(async () => work(await import('@node-rs/argon2')));
  }
}

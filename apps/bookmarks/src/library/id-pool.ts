import { Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

const MAX_BLOCK = 4_096;

/** Hands out bookmark ids from reserved blocks. Blocks start small, so that a restart skips few ids. */
@Injectable()
export class IdPool {
  private next = 0;
  private end = 0;
  private blockSize = 8;
  private refilling: Promise<void> | undefined;

  constructor(private readonly database: Database) {}

  async take(): Promise<number> {
    while (this.next >= this.end) {
      await (this.refilling ??= this.refill().finally(() => (this.refilling = undefined)));
    }
    return this.next++;
  }

  private async refill(): Promise<void> {
    this.next = await this.database.nextIds('bookmarks', this.blockSize);
    this.end = this.next + this.blockSize;
    this.blockSize = Math.min(this.blockSize * 2, MAX_BLOCK);
  }
}

/** About the most that one read holds in memory. Rows differ ten thousandfold in size, so a count bounds nothing. */
export const BATCH_BYTES = 4 * 2 ** 20;

/** Decides where one batch of rows ends. A batch takes its first row, however large. */
export class BatchSize {
  /** Whether it has turned a row away. */
  hasMore = false;
  private rows = 0;
  private bytes = 0;

  constructor(private readonly limit = Infinity) {}

  /** For text, its length is near enough to the bytes that it takes in memory. */
  takes(bytes: number): boolean {
    this.bytes += bytes;
    this.hasMore ||= ++this.rows > this.limit || (this.rows > 1 && this.bytes > BATCH_BYTES);
    return !this.hasMore;
  }
}

import type { FileHandle } from 'node:fs/promises';
import { openScratchFile } from '../../scratch-file.ts';
import type { Bytes } from './bytes.ts';

const PIECE_BYTES = 64 * 1024;

/** An archive while it is unpacked. It may hold passwords, so it lies in a scratch file. */
export class Spool {
  size = 0;

  private constructor(private readonly file: FileHandle) {}

  static async of(bytes: Bytes): Promise<Spool> {
    const spool = new Spool(await openScratchFile());
    try {
      for await (const piece of bytes) {
        await spool.file.appendFile(piece);
        spool.size += piece.length;
      }
      return spool;
    } catch (error) {
      await spool.close();
      throw error;
    }
  }

  /** Gives less where the file ends. */
  async at(start: number, length: number): Promise<Buffer> {
    if (start >= this.size || length === 0) return Buffer.alloc(0);
    const { buffer, bytesRead } = await this.file.read(Buffer.allocUnsafe(length), 0, length, start);
    return buffer.subarray(0, bytesRead);
  }

  async *read(start = 0, end = this.size): AsyncGenerator<Buffer> {
    for (let at = start; at < Math.min(end, this.size); at += PIECE_BYTES) {
      yield await this.at(at, Math.min(PIECE_BYTES, end - at));
    }
  }

  close(): Promise<void> {
    return this.file.close();
  }
}

import type { FileHandle } from 'node:fs/promises';
import { openScratchFile } from '../scratch-file.ts';

/** Most libraries never need the file. */
const IDS_BEFORE_SPILLING = 20_000;
const IDS_PER_BLOCK = 127;
const BLOCK_BYTES = (IDS_PER_BLOCK + 1) * Float64Array.BYTES_PER_ELEMENT;

interface Folder {
  /** Its earlier ids are a chain of blocks in the file, each of which ends with the place of the next. */
  chain?: { first: number; end: number };
  latest: number[];
}

/** Sorts ids into folders. Memory holds less than a block of each folder, however many bookmarks there are. */
export class FiledIds {
  private readonly folders = new Map<string, Folder>();
  private file: FileHandle | undefined;
  private count = 0;
  private blocks = 0;
  private canSpill = true;

  async add(path: readonly string[], id: number): Promise<void> {
    // A folder's key begins with its parent's, so sorting keeps each tree together.
    const key = path.map((name) => JSON.stringify(name)).join('');
    const folder = this.folders.get(key) ?? { latest: [] };
    this.folders.set(key, folder);
    folder.latest.push(id);
    if (++this.count <= IDS_BEFORE_SPILLING) return;
    while (this.canSpill && folder.latest.length >= IDS_PER_BLOCK) {
      // An export must work on a full disk, so the rest then stays in memory.
      this.canSpill = await this.spill(folder).catch(() => false);
    }
  }

  /** Folder after folder, each in the order of adding. */
  async *inOrder(batchSize: number): AsyncGenerator<number[]> {
    const ids: number[] = [];
    for (const [, folder] of [...this.folders].toSorted(([a], [b]) => (a < b ? -1 : 1))) {
      for await (const part of this.partsOf(folder)) {
        for (const id of part) ids.push(id);
        while (ids.length >= batchSize) yield ids.splice(0, batchSize);
      }
    }
    if (ids.length > 0) yield ids;
  }

  async close(): Promise<void> {
    await this.file?.close();
  }

  private async spill(folder: Folder): Promise<boolean> {
    this.file ??= await openScratchFile();
    const place = folder.chain?.end ?? this.blocks++;
    const chain = { first: folder.chain?.first ?? place, end: this.blocks++ };
    const block = Float64Array.of(...folder.latest.slice(0, IDS_PER_BLOCK), chain.end);
    const { bytesWritten } = await this.file.write(new Uint8Array(block.buffer), 0, BLOCK_BYTES, place * BLOCK_BYTES);
    if (bytesWritten < BLOCK_BYTES) return false;
    folder.chain = chain;
    folder.latest.splice(0, IDS_PER_BLOCK);
    return true;
  }

  private async *partsOf({ chain, latest }: Folder): AsyncGenerator<Iterable<number>> {
    for (let place = chain?.first ?? 0; this.file && chain && place !== chain.end;) {
      const block = new Float64Array(IDS_PER_BLOCK + 1);
      await this.file.read(block, 0, BLOCK_BYTES, place * BLOCK_BYTES);
      place = block[IDS_PER_BLOCK] ?? chain.end;
      yield block.subarray(0, IDS_PER_BLOCK);
    }
    yield latest;
  }
}

import { createGunzip, createInflateRaw } from 'node:zlib';
import { type Bytes, inPieces, type OnFault } from './bytes.ts';

/** Deflate packs about a thousand to one at most, so this bounds what one step can give. */
const STEP_BYTES = 8 * 1024;

/** Fed step by step, because a piped stream that fails throws away what it had unpacked but not yet handed on. */
export async function* inflate(packed: Bytes, kind: 'gzip' | 'raw', onFault: OnFault): AsyncGenerator<Buffer> {
  const stream = (kind === 'gzip' ? createGunzip : createInflateRaw)({ chunkSize: 64 * 1024 });
  const unpacked: Buffer[] = [];
  const state: { isOver: boolean; error?: NodeJS.ErrnoException; wake?: () => void } = { isOver: false };
  const finish = (error?: Error): void => {
    Object.assign(state, { isOver: true, error });
    state.wake?.();
  };
  stream.on('data', (piece: Buffer) => unpacked.push(piece));
  stream.on('error', finish).on('end', finish);
  const step = (piece?: Buffer): Promise<void> =>
    new Promise((resolve) => {
      state.wake = resolve;
      if (state.isOver) resolve();
      else if (piece) stream.write(piece, () => resolve());
      else stream.end();
    });

  try {
    for await (const piece of inPieces(packed, STEP_BYTES)) {
      await step(piece);
      yield* unpacked.splice(0);
      if (state.isOver) break;
    }
    await step();
    yield* unpacked;
    if (state.error) onFault(state.error.code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged');
  } finally {
    stream.destroy();
  }
}
